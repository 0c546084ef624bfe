package rebus.core.binding;

import java.util.function.Supplier;
import rebus.api.BadInputException;
import rebus.api.PluginException;
import rebus.core.loading.ContextLoader;
import rebus.core.settings.Configured;

/** Calls into one plugin, and lays any failure at its door. */
public record Caller(Configured<?> plugin) {
    public String name() {
        return plugin.name();
    }

    <T> T get(String what, Supplier<T> call) {
        T result;
        try (var unused = ContextLoader.of(plugin.plugin())) {
            result = call.get();
        } catch (Throwable thrown) {
            throw failure(thrown);
        }
        if (result == null) {
            throw breach("gave null from its " + what);
        }
        return result;
    }

    void run(Runnable call) {
        try (var unused = ContextLoader.of(plugin.plugin())) {
            call.run();
        } catch (Throwable thrown) {
            throw failure(thrown);
        }
    }

    RuntimeException failure(Throwable thrown) {
        if (thrown instanceof OutOfMemoryError notItsFault) {
            throw notItsFault;
        }
        if (thrown instanceof BadInputException || thrown instanceof PluginException) {
            return (RuntimeException) thrown;
        }
        return plugin.threw(thrown);
    }

    PluginException breach(String deed) {
        return new PluginException("plugin " + plugin + " " + deed + "; mend it, or switch it off", null);
    }
}
