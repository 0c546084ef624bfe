package rebus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.Ran.rebus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.plan.Run;
import rebus.io.DayFile;
import rebus.io.PlanFile;

final class PlanCommandTest {
    private static final Path EXAMPLE = Path.of(System.getProperty("rebus.root"), "examples", "copenhagen.json");

    @TempDir
    Path folder;

    private Path day;
    private Path plan;

    @BeforeEach
    void writeDay() throws IOException {
        day = new Street()
                .van("van")
                .request("A", 5, 15, "'pickup': ['08:00', '08:10']")
                .request("B", 20, 30, "'pickup': ['09:00', '09:10']")
                .request("@bed", 5, 15, "'pickup': ['10:00', '10:10'], 'needs': {'bed': 1}")
                .writeIn(folder);
        plan = folder.resolve("plan.json");
    }

    @Test
    void theSummarySaysWhoIsServedWhyNotAndAtWhatCost() {
        Ran ran = rebus("plan", day, "--time", "0");

        assertThat(ran.done())
                .containsPattern("Served by the fleet +2 +in 1 vehicle")
                .containsPattern("Unserved +1\\R +@bed: van .*bed")
                .containsPattern("driving +60\\.00")
                .contains("distances follow from its seconds at 30.0 km/h");
        assertThat(ran.err()).as("progress in a pipe").isEmpty();
    }

    @Test
    void theSummarySaysWhenTheFirstPlanLeftNoTimeToImproveIt() {
        String advice = "The first plan took all the time";

        assertThat(rebus("plan", EXAMPLE, "--set", "search.time=0.001s").done()).contains(advice);
        assertThat(rebus("plan", day, "--time", "0").done()).doesNotContain(advice);
        assertThat(rebus("plan", day, "--iterations", 0).done()).doesNotContain(advice);
    }

    @Test
    void aSettingForAKindOfSpaceThatTheDayLacksGetsAWarning() {
        String key = "objectives.capacity-slack.perKind.";
        Ran ran = rebus("plan", day, "--preset", "paper", "--set", key + "saet=1", "--set", key + "\"bed\"=1");

        ran.done();
        assertThat(ran.err()).hasLineCount(1).contains("--set", key + "saet", "did you mean \"seat\"?");
    }

    @Test
    void theSummaryOfABadlyServedDayStillFitsAScreen() {
        rebus("generate", "--requests", 400, "--vehicles", 2, "--out", day).done();

        String summary = rebus("plan", day, "--time", "0", "--set", "supply.taxis.enabled=false")
                .done();

        assertThat(summary.lines()).hasSizeLessThan(28);
        assertThat(summary).contains("more, whose reasons").doesNotContain("distances follow");
    }

    @Test
    void theShippedExampleIsWhatGenerateMakesAndIsServedByTheFleet() {
        rebus("generate", "--out", day).done();

        assertThat(day).hasSameBinaryContentAs(EXAMPLE);
        assertThat(rebus("plan", EXAMPLE, "--iterations", 300).done()).containsPattern("Unserved +0");
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "5, 0", "0, 0"})
    void aDayWithoutRequestsOrVehiclesGivesAPlan(int requests, int vehicles) {
        rebus("generate", "--requests", requests, "--vehicles", vehicles, "--out", day)
                .done();

        rebus("plan", day, "--iterations", 20, "--out", plan, "--report", folder.resolve("r.html"))
                .done();

        assertThat(rebus("check", day, plan).done()).contains("valid");
    }

    @Test
    void thePresetYieldsToTheFileAndTheFileToSet() throws IOException {
        Path config = Files.writeString(folder.resolve("c.yaml"), "objectives: {driving: {weight: 2, perMinute: 5}}");

        rebus(
                        "plan",
                        day,
                        "--set",
                        "objectives.driving.weight=3",
                        "--config",
                        config,
                        "--preset",
                        "paper",
                        "--out",
                        plan)
                .done();

        assertThat(PlanFile.read(plan).cost().total()).isEqualTo(60 * 5 * 3);
        assertThat(PlanFile.read(plan).run().iterations()).isZero();
    }

    @Test
    void aVendorsDefaultPresetAppliesUntilAnotherIsNamed() {
        Program acme = Program.named("acme").defaultPreset("paper");

        Ran.program(acme, "plan", day, "--out", plan).done();
        assertThat(PlanFile.read(plan).settings()).containsEntry("timing", "earliest");

        Ran.program(acme, "plan", day, "--out", plan, "--preset", "default", "--time", "0")
                .done();
        assertThat(PlanFile.read(plan).settings()).containsEntry("timing", "cheapest");
    }

    @Test
    void checkUsesTheRecordedSettingsUnlessOptionsSayOtherwise() {
        rebus("plan", day, "--time", "0", "--out", plan, "--set", "constraints.capacity.enabled=false")
                .done();

        assertThat(rebus("check", day, plan).done()).contains("valid");
        for (Ran strict : List.of(
                rebus("check", day, plan, "--preset", "default"),
                rebus("check", day, plan, "--set", "constraints.capacity.enabled=true"))) {
            assertThat(strict.status()).isEqualTo(1);
            assertThat(strict.out()).containsPattern("1 broken rule:\\R +capacity +van .*bed");
        }
    }

    @Test
    void checkTimesAPlanThatWasWrittenByHand() throws IOException {
        Files.writeString(plan, """
                {"routes": [{"vehicle": "van", "stops": [
                  {"kind": "pickup", "job": "B"}, {"kind": "dropoff", "job": "B"},
                  {"kind": "pickup", "job": "A", "begin": "08:00"}, {"kind": "dropoff", "job": "A"}]}],
                 "unserved": [{"job": "@bed"}]}
                """);

        Ran ran = rebus("check", day, plan, "--out", plan);

        assertThat(ran.status()).isEqualTo(1);
        assertThat(ran.out()).contains("Timed anew", "van is 85 min late for the pickup of A");
        assertThat(PlanFile.read(plan).routes().get(0).stops().get(3).begin().orElseThrow())
                .hasToString("09:35:00");
    }

    @Test
    void explainSaysWhereAndWhyNot() {
        rebus("plan", day, "--time", "0", "--out", plan).done();

        assertThat(rebus("explain", day, plan, "B").done())
                .contains("B is in van. No other vehicle can take it.")
                .containsPattern("van \\(now\\) +09:00-09:10 .* 30\\.00");
        assertThat(rebus("explain", day, plan, "@bed").done()).contains("no vehicle can take it", "capacity");
        assertThat(rebus("explain", day, plan, "bed").refused()).contains("did you mean \"@bed\"?");
    }

    @Test
    void fromKeepsThePlansGoalsAndFollowsAChangedDay() {
        rebus("plan", EXAMPLE, "--preset", "paper", "--out", plan).done();
        Plan first = PlanFile.read(plan);

        rebus("plan", EXAMPLE, "--from", plan, "--iterations", 300, "--out", plan)
                .done();
        assertThat(PlanFile.read(plan).settings()).isEqualTo(first.settings());
        assertThat(PlanFile.read(plan).cost().total()).isLessThan(first.cost().total());

        Day whole = DayFile.read(EXAMPLE).day();
        DayFile.write(whole.withOnly(request -> whole.requests().indexOf(request) >= 9), day);
        rebus("plan", day, "--from", plan, "--time", "0", "--out", plan).done();
        assertThat(rebus("check", day, plan).done()).contains("291 requests", "valid");
    }

    @Test
    void profileCountsTheCallsOfEachPlugin() {
        assertThat(rebus("plan", day, "--iterations", 5, "--profile", "--paranoid")
                        .done())
                .containsPattern("waiting +route prices +[1-9]");
    }

    @Test
    void aBadDayGetsAllItsFaultsAndLeavesTheOldPlanWhole() throws IOException {
        Files.writeString(plan, "old");
        new Street()
                .van("van")
                .request("A", 5, 99, "'pickup': ['08:10', '08:00']")
                .request("A", 5, 15, "'pikcup': ['08:00', '08:10']")
                .writeIn(folder);

        assertThat(rebus("plan", day, "--out", plan).refused())
                .contains(
                        "day.json",
                        "requests[0].to",
                        "requests[0].pickup",
                        "requests[1].id",
                        "did you mean \"pickup\"");
        assertThat(plan).hasContent("old");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--time | soon | not a duration",
                "--time | -1 | not a duration",
                "--iterations | -1 | negative",
                "--threads | 0 | out of range",
                "--seed | x | --seed",
                "--preset | papper | did you mean \"paper\"",
                "--set | objectives.drivng.weight=1 | objectives.driving.weight",
                "--set | objectives.driving.weight=-1 | -1",
                "--set | timing | KEY=VALUE",
                "--config | absent.yaml | absent.yaml",
                "--plugins | absent | no such plugin folder",
                "--from | absent.json | absent.json",
                "--tiem | 1 | did you mean \"--time\""
            })
    void aBadOptionIsRefusedWithItsValue(String option, String value, String complaint) {
        assertThat(rebus("plan", day, option, value).refused()).contains(complaint);
    }

    @Test
    void anOutputThatCannotBeWrittenIsFoundBeforeAnHoursPlanning() {
        assertThat(rebus("plan", day, "--time", "1h", "--report", day.resolve("r.html"))
                        .refused())
                .contains("cannot be written");
        assertThat(rebus("plan", day, "--time", "1h", "--out", day).refused()).contains("already reads or writes");
        assertThat(rebus("plan", day, "--time", "1h", "--out", plan, "--report", plan)
                        .refused())
                .contains("already reads or writes");
    }

    @Test
    void aPlanOfAnotherDayIsRefusedByItsFileAndPlace() throws IOException {
        rebus("plan", day, "--time", "0", "--out", plan).done();

        new Street().van("bus").writeIn(folder);

        assertThat(rebus("check", day, plan).refused()).contains("plan.json: routes[0]");
    }

    @Test
    void aPluginThatThrowsIsNamedWithItsJar() throws IOException {
        Path jars = PluginJar.costTerm(folder, "fragile", "throw new IllegalStateException(\"no tariff\");");

        Ran ran = rebus("plan", day, "--plugins", jars, "--out", plan);

        assertThat(ran.status()).isEqualTo(3);
        assertThat(ran.err()).contains("fragile.jar", "no tariff").doesNotContain("\tat ");
        assertThat(plan).doesNotExist();
    }

    @Test
    void nothingDependsOnLocaleOrTimeZone() throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        List<String> outputs = new ArrayList<>();
        try {
            for (String where : List.of("en-US UTC", "tr-TR Pacific/Chatham", "ar-EG-u-nu-arab America/St_Johns")) {
                Locale.setDefault(Locale.forLanguageTag(where.substring(0, where.indexOf(' '))));
                TimeZone.setDefault(TimeZone.getTimeZone(where.substring(where.indexOf(' ') + 1)));
                outputs.add(everyOutput());
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
        assertThat(outputs).containsOnly(outputs.get(0));
    }

    private String everyOutput() throws IOException {
        Path report = folder.resolve("r.html");
        rebus("generate", "--requests", 40, "--vehicles", 2, "--out", day).done();
        rebus("plan", day, "--iterations", 50, "--threads", 1, "--out", plan).done();
        Plan timeless =
                PlanFile.read(plan).toBuilder().run(Run.builder().build()).build();
        PlanFile.write(timeless, plan);
        return Files.readString(day)
                + new String(PlanFile.bytes(timeless), UTF_8)
                + rebus("check", day, plan, "--report", report).done()
                + rebus("explain", day, plan, "r7").done()
                + Files.readString(report);
    }
}
