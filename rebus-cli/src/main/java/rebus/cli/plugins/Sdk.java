package rebus.cli.plugins;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import rebus.api.BadInputException;

/**
 * The jars of an installation that a plugin's project needs. They are in no public repository, so the project gets copies.
 *
 * @param version that of the API
 * @param engine what the test kit needs to run, besides the API and JUnit
 */
record Sdk(String version, Path api, Path testkit, List<Path> engine) {
    private static final String API = "rebus.api";

    static Sdk of(Path home) {
        ModuleFinder modules = ModuleFinder.of(home.resolve("lib"), home.resolve("testkit"));
        Set<String> engine = new TreeSet<>();
        collect("rebus.core", modules, engine);
        engine.remove(API);
        return new Sdk(
                find(API, modules, home).descriptor().rawVersion().orElseThrow(),
                jarOf(find(API, modules, home)),
                jarOf(find("rebus.testkit", modules, home)),
                engine.stream()
                        .map(module -> jarOf(find(module, modules, home)))
                        .toList());
    }

    private static void collect(String name, ModuleFinder modules, Set<String> found) {
        modules.find(name).filter(module -> found.add(name)).stream()
                .flatMap(module -> module.descriptor().requires().stream())
                .filter(requires -> !requires.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                .forEach(requires -> collect(requires.name(), modules, found));
    }

    private static ModuleReference find(String name, ModuleFinder modules, Path home) {
        return modules.find(name)
                .orElseThrow(() -> new BadInputException(
                        home.toString(), "the installation lacks " + name + "; unpack the whole distribution again"));
    }

    private static Path jarOf(ModuleReference module) {
        return Path.of(module.location().orElseThrow());
    }
}
