package rebus.core.loading;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rebus.api.plugin.Plugin;
import rebus.api.text.Spelling;

/**
 * One jar, or one subfolder of jars, with its own class loader.
 *
 * <p>Modular jars are loaded as plain ones, and their {@code provides} is honoured here. A module layer would refuse many
 * sound jars, and cannot be made at all where the host has the API on its class path.
 */
final class Bundle {
    private final List<DroppedJar> jars;
    private final ClassLoader loader;
    private final Linkage linkage;
    private final Catalogue.Builder catalogue;
    private final Set<String> loaded = new HashSet<>();

    private Bundle(List<DroppedJar> jars, ClassLoader loader, Catalogue.Builder catalogue) {
        this.jars = jars;
        this.loader = loader;
        this.linkage = new Linkage(loader);
        this.catalogue = catalogue;
    }

    /** Adds the providers of a jar or subfolder to the catalogue, or else their faults. */
    static void load(Path entry, List<Path> files, Catalogue.Builder catalogue) throws IOException {
        ClassLoader parent = new PluginParent();
        Path workspace = Workspace.ownedBy(parent);
        List<DroppedJar> jars = new ArrayList<>();
        for (Path file : files) {
            String name = entry.getFileName() + (file.equals(entry) ? "" : "/" + entry.relativize(file));
            Path copy = Files.copy(file, workspace.resolve(jars.size() + ".jar"));
            try {
                jars.add(DroppedJar.read(name, copy));
            } catch (LoadingFault fault) {
                catalogue.refuse(name + ":", fault);
                return;
            }
        }
        ClassLoader loader =
                new URLClassLoader(String.valueOf(entry.getFileName()), classPath(jars, workspace), parent);
        // Looking for what is not there opens every jar, so that a sweep of the temporary folder can do no harm.
        loader.getResource("no such resource");
        new Bundle(jars, loader, catalogue).addProviders();
    }

    /** The jars, and a folder that lists what their modules provide, so that libraries find their own services. */
    private static URL[] classPath(List<DroppedJar> jars, Path workspace) throws IOException {
        Path listings = workspace.resolve("provides");
        Path services = Files.createDirectories(listings.resolve("META-INF/services"));
        List<URL> urls = new ArrayList<>();
        for (DroppedJar jar : jars) {
            urls.add(jar.copy().toUri().toURL());
            for (var provides : jar.module().map(ModuleDescriptor::provides).orElse(Set.of())) {
                Files.write(
                        services.resolve(provides.service()),
                        provides.providers(),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            }
        }
        urls.add(listings.toUri().toURL());
        return urls.toArray(URL[]::new);
    }

    private void addProviders() {
        List<DroppedJar> providing =
                jars.stream().filter(jar -> !jar.ourProviders().isEmpty()).toList();
        if (providing.isEmpty()) {
            throw new LoadingFault("provides no plugin; list the plugin's class in a file such as"
                    + " META-INF/services/rebus.api.plugin.CostTerm. If this is a library, " + Failures.ADD_LIBRARY);
        }
        for (DroppedJar jar : providing) {
            try {
                Requirements.check(jar, jars);
                jar.ourProviders().forEach((service, classNames) -> addProviders(jar, service, classNames));
            } catch (LoadingFault fault) {
                catalogue.refuse(jar.name() + ":", fault);
            }
        }
        providing.forEach(this::warnOfUnlisted);
    }

    /** Forgetting to list a second class is easy. It may also be on purpose, so it does not stop the run. */
    private void warnOfUnlisted(DroppedJar jar) {
        Set<String> packages = loaded.stream().map(Linkage::packageOf).collect(Collectors.toSet());
        jar.classes().stream()
                .filter(name ->
                        packages.contains(Linkage.packageOf(name)) && !linkage.hasReached(name) && isPlugin(name))
                .forEach(name -> catalogue.warn(jar.name() + ": " + name
                        + " is a plugin but is not in use; to use it, list it in META-INF/services"));
    }

    private boolean isPlugin(String className) {
        try {
            Class<?> type = Class.forName(className, false, loader);
            int modifiers = type.getModifiers();
            return Plugin.class.isAssignableFrom(type)
                    && Modifier.isPublic(modifiers)
                    && !Modifier.isAbstract(modifiers);
        } catch (ClassNotFoundException | LinkageError unusable) {
            return false;
        }
    }

    private void addProviders(DroppedJar jar, String serviceName, Set<String> classNames) {
        Optional<Class<?>> service = Catalogue.SERVICES.stream()
                .filter(known -> known.getName().equals(serviceName))
                .findFirst();
        if (service.isEmpty()) {
            List<String> known = Catalogue.SERVICES.stream().map(Class::getName).toList();
            throw new LoadingFault("provides " + serviceName + ", which this REBUS does not know"
                    + Spelling.suggestion(serviceName, known) + " If not, " + Failures.NEWER_API);
        }
        classNames.stream().filter(loaded::add).forEach(className -> add(jar, service.get(), className));
    }

    private void add(DroppedJar jar, Class<?> service, String className) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            Object provider = instantiate(className);
            if (!service.isInstance(provider)) {
                throw new LoadingFault("is listed as a " + service.getSimpleName()
                        + " but is none; list it under the interface that it implements");
            }
            catalogue.add(provider, jar.name());
        } catch (IOException
                | ReflectiveOperationException
                | AssertionError
                | StackOverflowError
                | RuntimeException
                | LinkageError thrown) {
            catalogue.refuse(jar.name() + ": " + className, thrown);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private Object instantiate(String className) throws IOException, ReflectiveOperationException {
        if (loader.getResource(ClassFile.resourceOf(className)) == null) {
            throw new LoadingFault("is listed as a provider but is not in the jar; check the spelling and the package");
        }
        Class<?> type = Class.forName(className, false, loader);
        linkage.check(className);
        try {
            for (Method method : type.getMethods()) {
                if (method.getName().equals("provider")
                        && method.getParameterCount() == 0
                        && Modifier.isStatic(method.getModifiers())) {
                    return method.invoke(null);
                }
            }
            return type.getConstructor().newInstance();
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException unusable) {
            throw new LoadingFault(
                    "cannot be made; it must be a public class with a public constructor that takes no arguments");
        }
    }
}
