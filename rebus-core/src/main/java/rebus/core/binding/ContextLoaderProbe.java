package rebus.core.binding;

import java.util.function.ToDoubleFunction;
import rebus.api.plugin.Plugin;
import rebus.core.loading.ContextLoader;

/** Calls a dropped plugin's shapes with its own context loader, since a shape may be the first to use a library. */
final class ContextLoaderProbe implements Probe {
    @Override
    public <T> ToDoubleFunction<T> around(Caller caller, String shape, ToDoubleFunction<T> function) {
        Plugin plugin = caller.plugin().plugin();
        if (plugin.getClass().getClassLoader() == getClass().getClassLoader()) {
            return function;
        }
        return subject -> {
            try (var unused = ContextLoader.of(plugin)) {
                return function.applyAsDouble(subject);
            }
        };
    }
}
