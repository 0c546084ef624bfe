package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static rebus.cli.Ran.rebus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.plan.Plan;
import rebus.io.DayFile;
import rebus.io.PlanFile;

/** Every public day and benchmark file gives a valid plan. */
@Tag("public-data")
final class PublicDataTest {
    private static final Path DATA = Path.of(System.getProperty("rebus.data"));

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> days() throws IOException {
        return each("days", ".json");
    }

    @TestFactory
    Stream<DynamicTest> cordeau() throws IOException {
        return each("cordeau", ".txt");
    }

    @TestFactory
    Stream<DynamicTest> liAndLim() throws IOException {
        return each("li-lim", ".txt");
    }

    private Stream<DynamicTest> each(String subfolder, String ending) throws IOException {
        List<Path> inputs;
        try (Stream<Path> files = Files.walk(DATA.resolve(subfolder))) {
            inputs = files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
        assertThat(inputs).isNotEmpty();
        return inputs.stream().map(input -> dynamicTest(DATA.relativize(input).toString(), () -> planAndCheck(input)));
    }

    private void planAndCheck(Path input) {
        Path file = folder.resolve("plan.json");
        rebus("plan", input, "--iterations", 100, "--threads", 1, "--out", file).done();

        assertThat(rebus("check", input, file).done()).contains("valid").doesNotContain("Timed anew");
        Plan plan = PlanFile.read(file);
        assertThat(plan.unserved())
                .hasSizeLessThan(DayFile.read(input).day().requests().size() / 5)
                .allMatch(unserved -> !unserved.reasons().isEmpty());
    }
}
