package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rebus.cli.Ran.rebus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.plan.Statistic;
import rebus.io.PlanFile;

final class StudyCommandTest {
    private static final String SMALL = "days: {requests: 20, count: 3}\niterations: 30\n";

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void nameOutput() {
        out = folder.resolve("out");
    }

    @Test
    void thePapersStudyGivesARowForEachCaseAndAVerdictOnEachClaim() throws IOException {
        String said =
                rebus("study", "paper", "--days", 30, "--seed", 5, "--out", out).done();

        assertThat(Files.readString(out.resolve("summary.csv")))
                .startsWith("setting,served,driving,total,waiting,shared,empty,deviation,occupancy,");
        assertThat(column("summary.csv", "setting")).containsExactly("case 1", "case 2", "case 3", "case 4");
        assertThat(column("runs.csv", "requests")).hasSize(120).containsOnly("30");
        assertThat(said)
                .contains("24.59*", "Exponent here")
                .containsPattern("case 1: least in driving +holds")
                .containsPattern("case 3: least in deviation +holds");
    }

    @Test
    void aRunIsWhatPlanGivesForThatDayAndSeed() throws IOException {
        study(SMALL + "seeds: [7]\nvehicles: 3\nmaxExcessRide: 5m\nset: {objectives.waiting.weight: 9}")
                .done();
        Path day = folder.resolve("day.json");
        Path plan = folder.resolve("plan.json");
        rebus("generate", "--requests", 20, "--vehicles", 3, "--seed", 1000002, "--out", day)
                .done();
        Files.writeString(
                day, Files.readString(day).replace("\"maxExcessRide\": \"20m\"", "\"maxExcessRide\": \"5m\""));
        rebus(
                        "plan",
                        day,
                        "--iterations=30",
                        "--threads=1",
                        "--seed=7",
                        "--set=objectives.waiting.weight=9",
                        "--out",
                        plan)
                .done();

        assertThat(Double.parseDouble(column("runs.csv", "driving").get(1)))
                .isCloseTo(PlanFile.read(plan).statistics().fleet().get(Statistic.DRIVING), within(1e-3));
    }

    @Test
    void aFleetFromAFileIsCutOrRepeated() throws IOException {
        new Street()
                .van(
                        "van",
                        "'layouts': [{'seat': 1}], 'breaks': [{'id': 'x', 'window': ['12:00', '13:00'], 'duration': 60}]")
                .request("A", 5, 15, "'pickup': ['08:00', '08:00']")
                .request("B", 5, 15, "'pickup': ['08:00', '08:00']")
                .writeIn(folder);

        study("days: day.json\niterations: 0\ngrid: {vehicles: [0, 1, 3]}").done();

        assertThat(column("summary.csv", "served")).containsExactly("0", "1", "2");
        assertThat(column("differences.csv", "unserved")).containsExactly("0", "-1", "-2");
    }

    @Test
    void simulatedSettingsMeetTheSameEventsAndAccountForEveryRequest() throws IOException {
        // Long notice, as a call to cancel is too late once one fleet has fetched the rider.
        study("""
                days: {requests: 40, count: 1}
                iterations: 20
                simulate: {bookedLive: 0.5, notice: 6h, cancellations: 0.3, breakdowns: 1, travelNoise: 0.1, replanIterations: 5}
                grid: {vehicles: [2, 4]}
                """).done();

        for (int row = 0; row < 2; row++) {
            int accounted = 0;
            for (String fate : List.of("served", "taxi", "unserved", "cancelled", "noShows")) {
                accounted += Integer.parseInt(column("runs.csv", fate).get(row));
            }
            assertThat(accounted).isEqualTo(40);
        }
        List<String> cancelled = column("runs.csv", "cancelled");
        assertThat(cancelled).containsOnly(cancelled.get(0)).doesNotContain("0");
        assertThat(column("timings.csv", "bookingP99")).doesNotContain("", "0");
    }

    @Test
    void eachSimulatedDayHasItsOwnEvents() throws IOException {
        study("days: {requests: 20, count: 6}\niterations: 0\nsimulate: {cancellations: 0.5, replanIterations: 0}")
                .done();

        assertThat(column("runs.csv", "cancelled").stream().distinct()).hasSizeGreaterThan(2);
    }

    @Test
    void anUndisturbedSimulationDrivesWhatWasPlanned() throws IOException {
        study(SMALL + "grid: {simulate: [false, true]}").done();

        for (String statistic : List.of("served", "driving", "waiting", "km")) {
            assertThat(column("differences.csv", statistic)).containsExactly("0", "0");
        }
    }

    @Test
    void resumesFromATornJournalToTheSameRowsWhateverTheThreads() throws IOException {
        String text = SMALL + "grid: {vehicles: [2, 3]}";
        study(text, "--threads=1").done();
        String rows = Files.readString(out.resolve("runs.csv"));
        String journal = Files.readString(out.resolve("journal.jsonl"));
        Files.writeString(out.resolve("journal.jsonl"), journal.substring(0, journal.length() * 7 / 12));

        assertThat(study(text, "--threads=3").done()).contains("Kept 3 runs");
        assertThat(out.resolve("runs.csv")).hasContent(rows);
        assertThat(study(text).done()).contains("Kept 6 runs").containsPattern("(?m)^ +less .* served ");
    }

    @Test
    void anEditedStudyKeepsOnlyTheRunsThatStillHold() throws IOException {
        Path config = Files.writeString(folder.resolve("c.properties"), "timing=latest");
        String text = SMALL + "settings: [{name: a}, {name: b, config: c.properties}]";
        study(text).done();
        Files.writeString(config, "timing=earliest");

        assertThat(study(text).done()).contains("Kept 3 runs");
    }

    @Test
    void aFailedRunIsReportedWithoutLosingTheOthersAndItsJarIsOnRecord() throws Exception {
        Path jars = PluginJar.costTerm(folder, "fragile", "context.useCost(van -> Double.NaN);");

        Ran ran = study(SMALL + "settings: [{name: '=<b>'}, {name: faulty, plugins: fragile}]");

        assertThat(ran.status()).isEqualTo(3);
        assertThat(ran.err()).contains("3 of 6 runs failed", "faulty on generated-1000001", "fragile.jar");
        assertThat(column("summary.csv", "setting")).containsExactly("'=<b>", "faulty");
        assertThat(column("summary.csv", "requests")).containsExactly("20", "");
        assertThat(column("summary.csv", "failed")).containsExactly("0", "3");
        assertThat(out.resolve("report.html")).content().contains("=&lt;b&gt;", "Failed runs");
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jars.resolve("fragile.jar")));
        assertThat(out.resolve("provenance.json"))
                .content()
                .contains(HexFormat.of().formatHex(hash));
    }

    @Test
    void slipsInDaysAndSettingsAreAllFoundBeforeAnyRun() throws IOException {
        String complaint = study(
                        "days: [absent.json]\nsettings: [{name: a, preset: papper}, {name: b, set: {timng: x}}]")
                .refused();

        assertThat(complaint).contains("absent.json", "did you mean \"paper\"", "timng");
        assertThat(out).doesNotExist();
    }

    private Ran study(String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), text);
        return options.length == 0
                ? rebus("study", file, "--out", out)
                : rebus("study", file, "--out", out, options[0]);
    }

    private List<String> column(String file, String heading) throws IOException {
        List<String> lines = Files.readAllLines(out.resolve(file));
        int index = List.of(lines.get(0).split(",", -1)).indexOf(heading);
        return lines.stream().skip(1).map(line -> line.split(",", -1)[index]).toList();
    }
}
