package rebus.core.loading;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A provider as a jar lists it. {@link ServiceLoader} knows neither the jar nor what to say to an author, and this does.
 *
 * @param factory its static method {@code provider}
 */
record Listing(DroppedJar jar, Class<?> service, Class<?> type, Optional<Method> factory) {
    static Listing of(DroppedJar jar, Class<?> service, Class<?> type) {
        Optional<Method> factory = Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals("provider")
                        && method.getParameterCount() == 0
                        && Modifier.isStatic(method.getModifiers()))
                .findFirst();
        return new Listing(jar, service, type, factory);
    }

    /** Whether this is the provider that was found. ServiceLoader calls a factory only in a module. */
    boolean is(Class<?> foundUnder, ServiceLoader.Provider<?> found) {
        boolean isUsable = Modifier.isPublic(type.getModifiers())
                && (factory.isPresent() ? type.getModule().isNamed() : !Modifier.isAbstract(type.getModifiers()));
        return isUsable
                && service == foundUnder
                && found.type() == factory.<Class<?>>map(Method::getReturnType).orElse(type);
    }

    /**
     * Makes one that ServiceLoader did not give, or says why it cannot be made. REBUS 1.0.0 accepted a factory in a plain
     * jar, and a list that starts with a byte order mark.
     */
    Object make() throws ReflectiveOperationException {
        Object provider;
        try {
            provider = factory.isPresent()
                    ? factory.get().invoke(null)
                    : type.getConstructor().newInstance();
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException unusable) {
            throw new LoadingFault(
                    "cannot be made; it must be a public class with a public constructor that takes no arguments");
        }
        if (!service.isInstance(provider)) {
            throw new LoadingFault("is listed as a " + service.getSimpleName()
                    + " but is none; list it under the interface that it implements");
        }
        return provider;
    }
}
