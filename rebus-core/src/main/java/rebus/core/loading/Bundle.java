package rebus.core.loading;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import rebus.api.plugin.Plugin;
import rebus.api.text.Spelling;

/** One jar, or one subfolder of jars, with its own class loader and, if a plugin's jar is modular, its own module layer. */
final class Bundle {
    private final List<DroppedJar> jars;
    private final ClassLoader loader;
    private final Linkage linkage;
    private final Catalogue.Builder catalogue;
    private final Set<String> listedClasses = new HashSet<>();
    private final List<Listing> unmade = new ArrayList<>();

    private interface Step {
        void run() throws IOException, ReflectiveOperationException;
    }

    private Bundle(List<DroppedJar> jars, ClassLoader loader, Catalogue.Builder catalogue) {
        this.jars = jars;
        this.loader = loader;
        this.linkage = new Linkage(loader);
        this.catalogue = catalogue;
    }

    /** Adds the providers of a jar or subfolder to the catalogue, or else their faults. */
    static void load(Path entry, List<Path> files, Catalogue.Builder catalogue) throws IOException {
        String name = String.valueOf(entry.getFileName());
        List<DroppedJar> jars = new ArrayList<>();
        for (Path file : files) {
            String jar = name + (file.equals(entry) ? "" : "/" + entry.relativize(file));
            try {
                jars.add(DroppedJar.read(jar, file));
            } catch (LoadingFault fault) {
                catalogue.refuse(jar + ":", fault);
                return;
            }
        }
        List<DroppedJar> providing =
                jars.stream().filter(jar -> !jar.ourProviders().isEmpty()).toList();
        if (providing.isEmpty()) {
            throw new LoadingFault("provides no plugin; list the plugin's class in a file such as"
                    + " META-INF/services/rebus.api.plugin.CostTerm. If this is a library, " + Failures.ADD_LIBRARY);
        }
        ClassLoader loader =
                providing.stream().anyMatch(jar -> jar.pluginModule().isPresent())
                        ? modularLoader(name, jars, catalogue)
                        : new BundleLoader(name, jars);
        if (ModuleLayer.boot().findModule("java.sql").isPresent()) {
            JdbcDrivers.register(loader);
        }
        try (var unused = new ContextLoader(loader)) {
            new Bundle(jars, loader, catalogue).addProviders(providing);
        }
    }

    private static ClassLoader modularLoader(String name, List<DroppedJar> jars, Catalogue.Builder catalogue)
            throws IOException {
        BundleLoader loader = new BundleLoader(name, jars);
        try {
            BundleLayer.define(jars, loader);
            return loader;
        } catch (RuntimeException refused) {
            catalogue.warn(
                    name + ": runs as on the class path, since it cannot have a module layer: " + refused.getMessage());
            return new BundleLoader(name, jars);
        }
    }

    private void addProviders(List<DroppedJar> providing) {
        for (DroppedJar jar : providing) {
            attempt(jar.name() + ":", () -> {
                Requirements.check(jar, jars);
                jar.ourProviders().forEach((service, classNames) -> check(jar, serviceCalled(service), classNames));
            });
        }
        for (Class<?> service : Catalogue.SERVICES) {
            try {
                ServiceLoader.load(service, loader).stream().forEach(found -> add(service, found));
            } catch (ServiceConfigurationError | LinkageError unworded) {
                // The provider is still among the unmade, or its fault has been worded.
            }
        }
        unmade.forEach(listing -> attempt(
                listing, () -> catalogue.add(listing.make(), listing.jar().name())));
        providing.forEach(this::warnOfUnlisted);
    }

    private static Class<?> serviceCalled(String name) {
        List<String> known = Catalogue.SERVICES.stream().map(Class::getName).toList();
        if (!known.contains(name)) {
            throw new LoadingFault("provides " + name + ", which this REBUS does not know"
                    + Spelling.suggestion(name, known) + " If not, " + Failures.NEWER_API);
        }
        return Catalogue.SERVICES.get(known.indexOf(name));
    }

    /** Finds what would fail later, before any of a provider's code runs. */
    private void check(DroppedJar jar, Class<?> service, Set<String> classNames) {
        classNames.stream()
                .filter(listedClasses::add)
                .forEach(className -> attempt(jar.name() + ": " + className, () -> {
                    if (loader.getResource(ClassFile.resourceOf(className)) == null) {
                        throw new LoadingFault(
                                "is listed as a provider but is not in the jar; check the spelling and the package");
                    }
                    Class<?> type = Class.forName(className, false, loader);
                    linkage.check(className);
                    unmade.add(Listing.of(jar, service, type));
                }));
    }

    /** One that is not among the unmade has a fault, or is listed under several services. */
    private void add(Class<?> service, ServiceLoader.Provider<?> found) {
        Optional<Listing> listed =
                unmade.stream().filter(listing -> listing.is(service, found)).findFirst();
        listed.ifPresent(listing -> {
            unmade.remove(listing);
            attempt(listing, () -> catalogue.add(found.get(), listing.jar().name()));
        });
    }

    private void attempt(Listing listing, Step step) {
        attempt(listing.jar().name() + ": " + listing.type().getName(), step);
    }

    private void attempt(String subject, Step step) {
        try {
            step.run();
        } catch (IOException
                | ReflectiveOperationException
                | ServiceConfigurationError
                | AssertionError
                | StackOverflowError
                | RuntimeException
                | LinkageError thrown) {
            catalogue.refuse(subject, thrown);
        }
    }

    /** Forgetting to list a second class is easy. It may also be on purpose, so it does not stop the run. */
    private void warnOfUnlisted(DroppedJar jar) {
        Set<String> packages = listedClasses.stream().map(ClassFile::packageOf).collect(Collectors.toSet());
        jar.classes().stream()
                .filter(name ->
                        packages.contains(ClassFile.packageOf(name)) && !linkage.hasReached(name) && isPlugin(name))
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
}
