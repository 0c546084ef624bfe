package rebus.testkit;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;

/** The views of one call to a plugin. They notice each use, and end with the call, as the engine's do. */
final class Views {
    private final Runnable onUse;
    private volatile boolean ended;

    Views(Runnable onUse) {
        this.onUse = onUse;
    }

    <T> T of(Class<T> type, T plain) {
        List<TimedStop> stops = plain instanceof TimedRoute route
                ? route.stops().stream().map(stop -> of(TimedStop.class, stop)).toList()
                : List.of();
        InvocationHandler handler = (view, method, arguments) -> {
            if (ended) {
                throw new IllegalStateException(
                        "it kept a " + type.getSimpleName() + ", which is valid only during the call");
            }
            onUse.run();
            return switch (method.getName()) {
                case "stops" -> stops;
                case "equals" -> view == arguments[0];
                default -> invoke(method, plain, arguments);
            };
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    void end() {
        ended = true;
    }

    private static Object invoke(Method method, Object plain, Object[] arguments) throws Throwable {
        try {
            return method.invoke(plain, arguments);
        } catch (InvocationTargetException thrown) {
            throw Objects.requireNonNullElse(thrown.getCause(), thrown);
        }
    }
}
