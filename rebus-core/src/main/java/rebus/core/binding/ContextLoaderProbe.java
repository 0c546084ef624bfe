package rebus.core.binding;

import java.util.function.ToDoubleFunction;

/** Calls a dropped plugin's shapes with its own context loader, since a shape may be the first to use a library. */
final class ContextLoaderProbe implements Probe {
    @Override
    public <T> ToDoubleFunction<T> around(Caller caller, String shape, ToDoubleFunction<T> function) {
        ClassLoader own = caller.plugin().plugin().getClass().getClassLoader();
        if (own == getClass().getClassLoader()) {
            return function;
        }
        // As ContextLoader does, but without making an object for each call.
        return subject -> {
            Thread thread = Thread.currentThread();
            ClassLoader before = thread.getContextClassLoader();
            thread.setContextClassLoader(own);
            try {
                return function.applyAsDouble(subject);
            } finally {
                thread.setContextClassLoader(before);
            }
        };
    }
}
