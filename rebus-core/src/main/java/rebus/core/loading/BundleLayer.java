package rebus.core.loading;

import static java.util.Objects.requireNonNull;

import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rebus.api.plugin.Plugin;

/**
 * Defines a bundle's modular jars as named modules, in a layer of their own.
 *
 * <p>A plugin is tested on the class path, and must not be refused here what it was allowed there. So each module is open,
 * reads all that its loader sees, provides what {@code META-INF/services} lists, and may use any service.
 */
final class BundleLayer {
    /**
     * The resolver wants a module to export each service's package. This empty one does so for plain jars, and for the API,
     * which is no module where the program runs on the class path.
     */
    private static final String STAND_IN = "rebus.outside";

    private static final Pattern JAVA_NAME =
            Pattern.compile("(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+\\.?)+");

    private final List<Module> jdk = ModuleLayer.boot().modules().stream()
            .filter(PluginParent::isOfTheJdk)
            .toList();
    private final Map<String, ModuleDescriptor> declared = new LinkedHashMap<>();
    private final Map<String, DroppedJar> jarOfModule = new HashMap<>();
    private final Map<String, String> moduleOfPackage = new HashMap<>();
    private final Map<String, Set<String>> providers = new LinkedHashMap<>();
    private final Set<String> outsidePackages = new HashSet<>();

    private BundleLayer(List<DroppedJar> jars) {
        for (DroppedJar jar : jars) {
            jar.providers().forEach((service, classNames) -> {
                if (service.contains(".") && JAVA_NAME.matcher(service).matches()) {
                    providers
                            .computeIfAbsent(service, unused -> new LinkedHashSet<>())
                            .addAll(classNames);
                }
            });
            jar.module()
                    .filter(module -> !module.name().equals(Requirements.API_MODULE))
                    .ifPresent(module -> declare(module, jar));
        }
    }

    /**
     * Defines the modules to the loader, which must have loaded nothing yet.
     *
     * @throws RuntimeException with the reason, if the module system refuses them
     */
    static void define(List<DroppedJar> jars, BundleLoader loader) {
        new BundleLayer(jars).defineTo(loader);
    }

    private void declare(ModuleDescriptor module, DroppedJar jar) {
        if (declared.putIfAbsent(module.name(), module) != null) {
            throw new LoadingFault("two jars hold the module " + module.name());
        }
        jarOfModule.put(module.name(), jar);
        for (String className : jar.classes()) {
            String name = ClassFile.packageOf(className);
            if (JAVA_NAME.matcher(name).matches() && !PluginParent.isOfTheApi(className)) {
                String other = moduleOfPackage.put(name, module.name());
                if (other != null && !other.equals(module.name())) {
                    throw new LoadingFault("the package " + name + " is in both " + other + " and " + module.name());
                }
            }
        }
    }

    private void defineTo(BundleLoader loader) {
        List<ModuleDescriptor> modules =
                declared.values().stream().map(this::widened).toList();
        ModuleDescriptor.Builder standIn = ModuleDescriptor.newModule(STAND_IN);
        outsidePackages.forEach(standIn::exports);
        ModuleLayer outside = layerOf(List.of(standIn.build()), ModuleLayer.boot(), loader.getParent())
                .layer();
        ModuleLayer.Controller layer = layerOf(modules, outside, loader);
        List<Module> seen = new ArrayList<>(jdk);
        seen.addAll(layer.layer().modules());
        seen.addAll(List.of(Plugin.class.getModule(), loader.getUnnamedModule()));
        layer.layer().modules().forEach(module -> seen.forEach(other -> layer.addReads(module, other)));
    }

    private ModuleDescriptor widened(ModuleDescriptor module) {
        ModuleDescriptor.Builder widened = ModuleDescriptor.newOpenModule(module.name());
        module.version().ifPresent(widened::version);
        Set<String> packages = moduleOfPackage.keySet().stream()
                .filter(name -> module.name().equals(moduleOfPackage.get(name)))
                .collect(Collectors.toSet());
        widened.packages(packages);
        module.exports().stream()
                .filter(exports -> packages.contains(exports.source()))
                .forEach(widened::exports);
        Set<String> services = usableBy(module, packages);
        services.forEach(widened::uses);
        providers.forEach((service, classNames) -> {
            List<String> own = classNames.stream()
                    .filter(className -> packages.contains(ClassFile.packageOf(className)))
                    .toList();
            if (!own.isEmpty()) {
                widened.provides(service, own);
                services.add(service);
            }
        });
        Set<String> required = suppliersOf(services);
        for (ModuleDescriptor.Requires requires : module.requires()) {
            if (declared.containsKey(requires.name())
                    || jdk.stream().anyMatch(other -> other.getName().equals(requires.name()))) {
                widened.requires(requires);
                required.remove(requires.name());
            }
        }
        required.forEach(widened::requires);
        return widened.build();
    }

    /** No descriptor can say "any", and a library that was merged into the jar may ask for a service that nobody provides. */
    private Set<String> usableBy(ModuleDescriptor module, Set<String> packages) {
        Set<String> services = new HashSet<>(module.uses());
        providers.keySet().stream().filter(service -> canSee(module, service)).forEach(services::add);
        requireNonNull(jarOfModule.get(module.name())).classes().stream()
                .filter(name -> packages.contains(ClassFile.packageOf(name))
                        && JAVA_NAME.matcher(name).matches())
                .forEach(services::add);
        jdk.forEach(owner -> owner.getDescriptor().uses().stream()
                .filter(service -> owner.isExported(ClassFile.packageOf(service)))
                .forEach(services::add));
        return services;
    }

    private boolean canSee(ModuleDescriptor module, String service) {
        String name = ClassFile.packageOf(service);
        ModuleDescriptor owner = declared.get(moduleOfPackage.getOrDefault(name, ""));
        if (owner == null || owner.equals(module)) {
            return true;
        }
        return module.requires().stream().anyMatch(requires -> requires.name().equals(owner.name()))
                && owner.exports().stream()
                        .anyMatch(exports -> exports.source().equals(name) && !exports.isQualified());
    }

    /** The modules beyond the bundle's that export these services. */
    private Set<String> suppliersOf(Collection<String> services) {
        Set<String> suppliers = new HashSet<>();
        for (String service : services) {
            String name = ClassFile.packageOf(service);
            if (!moduleOfPackage.containsKey(name)) {
                Optional<Module> owner =
                        jdk.stream().filter(module -> module.isExported(name)).findFirst();
                suppliers.add(owner.map(Module::getName).orElse(STAND_IN));
                if (owner.isEmpty()) {
                    outsidePackages.add(name);
                }
            }
        }
        return suppliers;
    }

    private ModuleLayer.Controller layerOf(List<ModuleDescriptor> modules, ModuleLayer parent, ClassLoader loader) {
        Map<String, ModuleReference> byName = new HashMap<>();
        modules.forEach(module -> byName.put(module.name(), new JarModule(module, jarOfModule.get(module.name()))));
        Configuration resolved = parent.configuration().resolve(new Finder(byName), ModuleFinder.of(), byName.keySet());
        return ModuleLayer.defineModules(resolved, List.of(parent), unused -> loader);
    }

    private record Finder(Map<String, ModuleReference> byName) implements ModuleFinder {
        @Override
        public Optional<ModuleReference> find(String name) {
            return Optional.ofNullable(byName.get(name));
        }

        @Override
        public Set<ModuleReference> findAll() {
            return Set.copyOf(byName.values());
        }
    }
}
