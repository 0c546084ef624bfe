package rebus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.Ran.rebus;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.plan.Plan;
import rebus.io.PlanFile;

/** What only a process of its own can show. */
final class ProcessTest {
    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void separateRunsBreakTiesAlikeAndPrintUtf8InAnyLocale() throws Exception {
        Street street = new Street().van("blå-1").van("blå-2").van("blå-3").van("blå-4");
        for (int rider = 0; rider < 24; rider++) {
            street.request("r" + rider, rider % 2 * 10, 20 + rider % 3 * 10, "'pickup': ['08:00', '10:00']");
        }
        Path day = street.request("seng", 5, 9, "'pickup': ['08:00', '08:00'], 'needs': {'bed': 1}")
                .writeIn(folder);
        List<Plan> plans = new ArrayList<>();
        for (String option : List.of("-Dfile.encoding=US-ASCII", "-XX:ActiveProcessorCount=1")) {
            Process process = start(option, "plan", day, "--iterations", 500, "--threads", 2, "--out", "-");
            plans.add(PlanFile.read(process.getInputStream().readAllBytes(), "standard output"));
            assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                    .contains("seng: blå-1")
                    .doesNotContain("best cost");
            assertThat(process.waitFor()).isZero();
        }
        assertThat(plans.get(0).routes()).isNotEmpty().isEqualTo(plans.get(1).routes());
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java can only kill a process there")
    void anInterruptedSearchWritesItsBestPlan() throws Exception {
        Path day = folder.resolve("day.json");
        Path plan = folder.resolve("plan.json");
        rebus("generate", "--requests", 50, "--out", day).done();

        Process process = start("-Drebus.terminal=true", "plan", day, "--time", "10m", "--out", plan);
        interruptAt(process, ".*best cost.*");

        assertThat(process.waitFor()).isZero();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("Interrupted");
        assertThat(rebus("check", day, plan).done()).contains("valid");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java can only kill a process there")
    void anInterruptedStudyKeepsItsRuns() throws Exception {
        Path study = Files.writeString(folder.resolve("s.yaml"), "days: {requests: 30, count: 5000}\niterations: 50");
        Path out = folder.resolve("out");

        Process process = start("-Drebus.terminal=true", "study", study, "--out", out, "--threads", 1);
        interruptAt(process, ".* 3 of .*");

        assertThat(process.waitFor()).isEqualTo(130);
        assertThat(out.resolve("report.html")).content().contains("was interrupted");
    }

    @Test
    void aSmallPlanLoadsNoServerSheetsOrMap() throws Exception {
        Path day = new Street()
                .van("van")
                .request("A", 5, 15, "'pickup': ['08:00', '08:10']")
                .writeIn(folder);

        Process process = start("-Xlog:class+load", "plan", day, "--time", "0");

        assertThat(process.inputReader(UTF_8).lines().map(line -> line.replaceFirst(".*?] (\\S+) source.*", "$1")))
                .contains("rebus.core.Planner")
                .noneMatch(name -> name.matches("(io\\.javalin|org\\.(eclipse|sqlite|dhatim|jdbi|flywaydb)|de\\.siegmar"
                        + "|com\\.graphhopper|java\\.net\\.http|rebus\\.studies\\.(running|report))\\..*"));
    }

    @Test
    void aFileTooLargeForTheHeapIsRefusedByName() throws Exception {
        Path day = Files.writeString(folder.resolve("large.json"), "{\"places\": [" + "{},".repeat(500_000) + "{}]}");
        Path sheet = Files.writeString(folder.resolve("large.csv"), "a,b,c,d,e\n".repeat(100_000));

        Process process = start("-Xmx48m", "import", sheet, "--fleet", day, "--out", folder.resolve("day.json"));

        assertThat(process.errorReader(UTF_8).lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("large.json: it is too large to read in"),
                        line -> assertThat(line).contains("large.csv: it is too large to read in"));
        assertThat(process.waitFor()).isEqualTo(2);
    }

    /** Sends a signal to stop once a status line matches, and reads the rest. */
    private static void interruptAt(Process process, String pattern) throws IOException {
        BufferedReader status = process.errorReader(UTF_8);
        assertThat(status.lines().anyMatch(line -> line.matches(pattern))).isTrue();
        process.toHandle().destroy();
        status.transferTo(Writer.nullWriter());
    }

    private Process start(String javaOption, Object... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                javaOption,
                "--module-path",
                System.getProperty("jdk.module.path"),
                "--module",
                "rebus.cli/rebus.cli.Program"));
        List.of(args).forEach(arg -> command.add(arg.toString()));
        Process process = new ProcessBuilder(command).start();
        started.add(process);
        return process;
    }
}
