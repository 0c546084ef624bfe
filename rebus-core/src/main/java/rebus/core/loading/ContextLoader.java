package rebus.core.loading;

import org.jspecify.annotations.Nullable;

/**
 * Makes a plugin's class loader the thread's context loader until it is closed. {@code ServiceLoader} and many libraries
 * look there, and on the class path of a test they find the plugin's own jars.
 */
public final class ContextLoader implements AutoCloseable {
    private final @Nullable ClassLoader before;

    ContextLoader(@Nullable ClassLoader loader) {
        before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
    }

    /** For a call into this plugin, or other provider. */
    public static ContextLoader of(Object provider) {
        return new ContextLoader(provider.getClass().getClassLoader());
    }

    @Override
    public void close() {
        Thread.currentThread().setContextClassLoader(before);
    }
}
