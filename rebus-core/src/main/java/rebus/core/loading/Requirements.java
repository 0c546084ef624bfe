package rebus.core.loading;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks what a jar says that it needs: a version of the API, and modules. */
final class Requirements {
    /** The major and minor version of the API that this REBUS offers. It is also the version of the API's module. */
    static final List<Integer> API_VERSION = List.of(1, 1);

    static final String API_MODULE = "rebus.api";
    private static final Set<String> ALWAYS_THERE = Set.of(API_MODULE, "org.jspecify");
    private static final Pattern VERSION = Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9}))?");

    private Requirements() {}

    static void check(DroppedJar jar, List<DroppedJar> bundle) {
        jar.apiVersion().ifPresent(Requirements::checkApi);
        for (Requires requires :
                new TreeSet<>(jar.pluginModule().map(ModuleDescriptor::requires).orElse(Set.of()))) {
            if (requires.name().equals(API_MODULE)) {
                requires.rawCompiledVersion().ifPresent(Requirements::checkApi);
            }
            if (!ALWAYS_THERE.contains(requires.name()) && !requires.modifiers().contains(Requires.Modifier.STATIC)) {
                checkModule(requires.name(), bundle);
            }
        }
    }

    /** A newer plugin may link and yet rely on a method that this engine never calls, and its rule would be silently missing. */
    private static void checkApi(String stated) {
        Matcher version = VERSION.matcher(stated.strip());
        if (!version.lookingAt()) {
            throw new LoadingFault("gives \"" + stated + "\" as its version of the API; write it like 1.0");
        }
        int major = Integer.parseInt(version.group(1));
        int minor = version.group(2) == null ? 0 : Integer.parseInt(version.group(2));
        if (major > API_VERSION.get(0) || (major == API_VERSION.get(0) && minor > API_VERSION.get(1))) {
            throw new LoadingFault("needs version " + stated + " of the API, and this is " + API_VERSION.get(0) + "."
                    + API_VERSION.get(1) + ": " + Failures.NEWER_API);
        }
    }

    private static void checkModule(String name, List<DroppedJar> bundle) {
        if (ModuleLayer.boot().findModule(name).filter(PluginParent::isOfTheJdk).isPresent()) {
            return;
        }
        if (ModuleFinder.ofSystem().find(name).isPresent()) {
            throw new LoadingFault("requires the module " + name + ", which this Java has not loaded; start Java with"
                    + " --add-modules " + name);
        }
        // A plain jar may stand for any module. If it does not, its classes are missed when the plugin is linked.
        boolean mayBeThere = bundle.stream()
                .anyMatch(other ->
                        other.module().map(module -> module.name().equals(name)).orElse(true));
        if (!mayBeThere) {
            throw new LoadingFault("requires the module " + name + ", which is missing; " + Failures.adviceOn(name));
        }
    }
}
