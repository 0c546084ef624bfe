package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rebus.cli.Ran.rebus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rebus.api.plan.Plan;
import rebus.io.PlanFile;

/** Plugins and scripts that were written for each release still run. */
final class ReleasedProgramsTest {
    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("rebus.root"), "compatibility"))) {
            return all.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsPluginCompilesAndItsPlanIsTimedAndPricedAsItWas(Path release) throws IOException {
        Path plugins = jarOf(release.resolve("plugin"));
        Path day = release.resolve("day.json");
        Path checked = folder.resolve("checked.json");
        Plan then = PlanFile.read(release.resolve("plan.json"));

        rebus("check", day, release.resolve("plan.json"), "--plugins", plugins, "--out", checked)
                .done();

        Plan now = PlanFile.read(checked);
        assertThat(now.routes()).isEqualTo(then.routes());
        assertThat(then.cost().terms().get("site")).isPositive();
        then.cost()
                .terms()
                .forEach((term, cost) ->
                        assertThat(now.cost().terms().get(term)).as(term).isCloseTo(cost, within(1e-6)));

        Path planned = folder.resolve("planned.json");
        Path settings = release.resolve("settings.yaml");
        rebus("plan", day, "--config", settings, "--plugins", plugins, "--time", 0, "--out", planned)
                .done();
        assertThat(PlanFile.read(planned).routes())
                .anyMatch(route -> route.taxi().orElse("").equals("ambulance"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsOptionsAreStillThere(Path release) throws IOException {
        Map<String, List<String>> options = Files.readAllLines(release.resolve("options.txt")).stream()
                .map(line -> line.split(" ", -1))
                .collect(Collectors.groupingBy(
                        line -> line[0], Collectors.mapping(line -> line[1], Collectors.toList())));

        assertThat(options).isNotEmpty();
        options.forEach(
                (command, names) -> assertThat(rebus(command, "--help").done().split("[\\s=,]+", -1))
                        .as(command)
                        .containsAll(names));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsKeysAreStillThere(Path release) throws IOException {
        assertThat(rebus("plugins").done().split("\\s+", -1))
                .containsAll(Files.readAllLines(release.resolve("keys.txt")));
    }

    private Path jarOf(Path sources) throws IOException {
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("site.jar");
        Path api = Path.of(System.getProperty("rebus.root"), "rebus-api", "target", "classes");
        try (Stream<Path> files = Files.list(sources.resolve("site"))) {
            run(
                    "javac",
                    Stream.concat(Stream.of("-proc:none", "-cp", api, "-d", classes), files)
                            .toArray());
        }
        run("jar", "-cf", jar, "-C", classes, ".", "-C", sources, "META-INF");
        return jar;
    }

    private static void run(String tool, Object... args) {
        String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
