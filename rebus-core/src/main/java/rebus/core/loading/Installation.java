package rebus.core.loading;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import rebus.api.plugin.Plugin;

/** The providers on the program's own module path and class path. */
public final class Installation {
    private Installation() {}

    /** Makes one instance of each. */
    public static Catalogue read() {
        Catalogue.Builder catalogue = Catalogue.EMPTY.toBuilder();
        Set<Class<?>> seen = new HashSet<>();
        for (Class<?> service : Catalogue.SERVICES) {
            try {
                ServiceLoader.load(service, hostLoader()).stream()
                        .filter(provider -> provider.type().isInterface() || seen.add(provider.type()))
                        .forEach(provider -> add(provider, catalogue));
            } catch (ServiceConfigurationError | LinkageError thrown) {
                catalogue.refuse("an installed provider of " + service.getName(), thrown);
            }
        }
        return catalogue.build();
    }

    /** The name of the jar that holds a class; for one outside any jar, its module or else its own name. */
    public static String jarOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        String location = source == null || source.getLocation() == null
                ? ""
                : source.getLocation().getPath().replaceFirst("!?/$", "");
        if (location.endsWith(".jar")) {
            String file = location.substring(location.lastIndexOf('/') + 1);
            return URLDecoder.decode(
                    file.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
        }
        return type.getModule().isNamed() ? type.getModule().getName() : type.getName();
    }

    private static void add(ServiceLoader.Provider<?> provider, Catalogue.Builder catalogue) {
        try (var unused = new ContextLoader(provider.type().getClassLoader())) {
            Object instance = provider.get();
            catalogue.add(instance, jarOf(instance.getClass()));
        } catch (ServiceConfigurationError | LinkageError thrown) {
            catalogue.refuse(jarOf(provider.type()) + ": " + provider.type().getName(), thrown);
        }
    }

    /** A container keeps the application's jars in the thread's loader, which is of use only if it shares our API. */
    private static ClassLoader hostLoader() {
        ClassLoader ofThread = Thread.currentThread().getContextClassLoader();
        try {
            for (Class<?> ours : List.of(Plugin.class, Installation.class)) {
                if (Class.forName(ours.getName(), false, ofThread) != ours) {
                    return Installation.class.getClassLoader();
                }
            }
            return ofThread;
        } catch (ClassNotFoundException foreign) {
            return Installation.class.getClassLoader();
        }
    }
}
