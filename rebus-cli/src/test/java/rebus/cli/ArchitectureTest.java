package rebus.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.core.Plugins;

/** Holds the modules to their table, and to the rules that keep every plugin equal. */
final class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("rebus.root"));
    private static final List<String> BUILT_IN = List.of("objectives", "constraints", "taxi", "roads");
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            Map.entry("api", Set.of()),
            Map.entry("objectives", Set.of("api")),
            Map.entry("constraints", Set.of("api")),
            Map.entry("taxi", Set.of("api")),
            Map.entry("roads", Set.of("api")),
            Map.entry("core", Set.of("api")),
            Map.entry("testkit", Set.of("api", "core")),
            Map.entry("io", Set.of("api")),
            Map.entry("studies", Set.of("api", "core", "io")),
            Map.entry("server", Set.of("api", "core", "io", "studies")),
            Map.entry("cli", Set.of("api", "core", "io", "studies", "server")));
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importPaths(modules().map(ArchitectureTest::classes).toList());

    static Stream<String> modules() {
        return MAY_USE.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModuleUsesOnlyThoseAboveIt(String module) {
        String[] forbidden = Stream.concat(modules(), Stream.of("examples", "spark", "bench"))
                .filter(other -> !other.equals(module) && !MAY_USE.get(module).contains(other))
                .map(other -> "rebus." + other + "..")
                .toArray(String[]::new);

        noClasses()
                .that()
                .resideInAPackage("rebus." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @Test
    void theApiNeedsOnlyJSpecify() {
        assertThat(descriptor("api").requires())
                .extracting(ModuleDescriptor.Requires::name)
                .containsOnly("java.base", "org.jspecify");
    }

    @Test
    void builtInPluginsGetNothingThatAStrangersJarDoesNot() {
        assertThat(descriptor("api").exports().stream().flatMap(export -> export.targets().stream()))
                .doesNotContainAnyElementsOf(
                        BUILT_IN.stream().map(module -> "rebus." + module).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "testkit"})
    void theEngineNeedsNoBuiltInPluginEvenInItsTests(String module) {
        assertThat(ROOT.resolve("rebus-" + module).resolve("pom.xml"))
                .content()
                .doesNotContain(
                        BUILT_IN.stream().map(name -> ">rebus-" + name + "<").toList());
    }

    @Test
    void theCoreNamesNoBuiltInPlugin() throws IOException {
        // "vehicles" and "taxis" are also fields of a day.
        List<String> names = Plugins.installed().list().stream()
                .map(plugin -> '"' + plugin.name() + '"')
                .filter(name -> !name.matches("\"(vehicles|taxis)\""))
                .toList();
        Pattern comment = Pattern.compile("/\\*.*?\\*/|//[^\n]*", Pattern.DOTALL);
        for (Path source : sources("core")) {
            assertThat(comment.matcher(Files.readString(source)).replaceAll(""))
                    .as(source.toString())
                    .doesNotContain(names);
        }
    }

    @ParameterizedTest
    @MethodSource("modules")
    void everyProviderIsListedForTheClassPathToo(String module) throws IOException {
        for (ModuleDescriptor.Provides provides : descriptor(module).provides()) {
            assertThat(Files.readAllLines(classes(module).resolve("META-INF/services/" + provides.service())))
                    .filteredOn(line -> !line.isBlank() && !line.startsWith("#"))
                    .containsExactlyInAnyOrderElementsOf(provides.providers());
        }
    }

    @ParameterizedTest
    @MethodSource("modules")
    void eachPackageSaysWhatItIsFor(String module) throws IOException {
        for (Path source : sources(module)) {
            if (!source.endsWith("module-info.java")) {
                assertThat(source.resolveSibling("package-info.java")).exists();
                assertThat(source.getParent().getFileName().toString()).isNotIn("util", "impl", "manager", "common");
            }
        }
    }

    @Test
    void nothingAsksForTheMachinesLocaleOrTimeZone() {
        noClasses()
                .should()
                .callMethod(Locale.class, "getDefault")
                .orShould()
                .callMethod(TimeZone.class, "getDefault")
                .orShould()
                .callMethod(ZoneId.class, "systemDefault")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLineEndsTheProcess() {
        noClasses()
                .that()
                .resideOutsideOfPackage("rebus.cli..")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    private static Path classes(String module) {
        return ROOT.resolve("rebus-" + module).resolve("target/classes");
    }

    private static ModuleDescriptor descriptor(String module) {
        return ModuleFinder.of(classes(module))
                .find("rebus." + module)
                .orElseThrow()
                .descriptor();
    }

    private static List<Path> sources(String module) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("rebus-" + module).resolve("src/main/java"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }
}
