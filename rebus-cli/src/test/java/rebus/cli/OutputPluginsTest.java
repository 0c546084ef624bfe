package rebus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rebus.cli.Ran.rebus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.spi.ToolProvider;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.plan.PluginFigure;
import rebus.api.plan.Statistic;
import rebus.api.plan.Statistics;
import rebus.io.PlanFile;

/** Statistics and export formats, as {@code new-plugin} writes them, and a vendor's name. */
class OutputPluginsTest {
    private static final Path ROOT = Path.of(System.getProperty("rebus.root"));
    private static final Program ACME =
            Program.named("acme").title("A&B <Rides>").version("2.4");

    @TempDir
    static Path installed;

    private static Path jar;
    private static Path day;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildTheTemplates() throws IOException {
        Path classes = installed.resolve("classes");
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("rebus.api.plugin.PlanStatistic"), "site.Statistic");
        Files.writeString(services.resolve("rebus.api.plugin.ExportFormat"), "site.Export");
        String api = ROOT.resolve("rebus-api/target/classes").toString();
        run(
                "javac",
                "-proc:none",
                "-cp",
                api,
                "-d",
                classes.toString(),
                source("Statistic", "long-rides"),
                source("Export", "pickups"));
        jar = installed.resolve("site.jar");
        run("jar", "-cf", jar.toString(), "-C", classes.toString(), ".");
        day = installed.resolve("day.json");
        rebus("generate", "--requests", 20, "--out", day).done();
    }

    private static String source(String kind, String name) throws IOException {
        String template = Files.readString(
                ROOT.resolve("rebus-cli/src/main/resources/rebus/cli/plugins/" + kind + ".java.template"));
        return Files.writeString(
                        installed.resolve(kind + ".java"),
                        template.replace("@NAME@", name).replace("@CLASS@", kind))
                .toString();
    }

    private static void run(String tool, String... args) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }

    private Path plan() {
        Path plan = folder.resolve("plan.json");
        rebus("plan", day, "--time=0", "--plugins", jar, "--set=statistics.long-rides.minutes=0", "--out", plan)
                .done();
        return plan;
    }

    @Test
    void aStatisticIsInThePlanItsSummaryAndItsReportWithTheValuesRecorded() {
        Path plan = plan();
        Statistics statistics = PlanFile.read(plan).statistics();
        PluginFigure figure = statistics.ofPlugins().get(0);

        assertThat(figure.value()).hasValue(20 - PlanFile.read(plan).unserved().size());
        assertThat(figure.vehicles())
                .isNotEmpty()
                .allSatisfy((vehicle, rides) ->
                        assertThat(statistics.vehicles().get(vehicle)).containsEntry(Statistic.SERVED, rides));
        Path report = folder.resolve("report.html");
        assertThat(rebus("check", day, plan, "--plugins", jar, "--report", report)
                        .done())
                .containsPattern("Long rides +" + (int) figure.value().orElseThrow() + ".00 +rides");
        assertThat(report).content().contains("Long rides (rides)");
    }

    @Test
    void aPlanIsCheckedWithoutAStatisticThatIsGone() {
        assertThat(rebus("check", day, plan()).done()).doesNotContain("Long rides");
    }

    @Test
    void aFormatIsWrittenWithTheOthersOrByItsName() {
        Path plan = plan();
        Path alone = folder.resolve("alone.txt");

        rebus("export", day, plan, "--plugins", jar, "--out", folder.resolve("all"))
                .done();
        rebus("export", day, plan, "--plugins", jar, "--format", "pickups=" + alone)
                .done();

        assertThat(alone)
                .hasSameTextualContentAs(folder.resolve("all/pickups.txt"))
                .content()
                .contains(" fetches r1 at ");
        assertThat(folder.resolve("all/trips.csv")).exists();
        assertThat(PlanFile.read(plan).settings().keySet()).noneMatch(key -> key.startsWith("exports."));
    }

    @Test
    void aFormatThatIsMisspeltOrWouldOverwriteTheDayIsRefusedBeforePlanning() {
        assertThat(rebus("plan", day, "--plugins", jar, "--format", "pickup").refused())
                .contains("did you mean \"pickups\"?");
        assertThat(rebus("plan", day, "--plugins", jar, "--format", "pickups=" + day)
                        .refused())
                .contains("already reads");
    }

    @Test
    void aStudyHasAColumnForEachStatisticAndCostTerm() throws IOException {
        Path study = Files.writeString(folder.resolve("study.yaml"), """
                days: {requests: 12, count: 2}
                iterations: 0
                grid: {statistics.long-rides.minutes: [0, 600]}
                tradeOff: [cost.driving, long-rides]
                """);

        Ran.program(ACME, "study", study, "--plugins", jar, "--out", folder).done();

        List<String> lines = Files.readAllLines(folder.resolve("runs.csv"));
        List<String> columns = List.of(lines.get(0).split(",", -1));
        BiFunction<Integer, String, Double> cell =
                (row, column) -> Double.valueOf(lines.get(row).split(",", -1)[columns.indexOf(column)]);
        assertThat(cell.apply(1, "long-rides")).isEqualTo(12 - cell.apply(1, "unserved"));
        assertThat(cell.apply(3, "long-rides")).isZero();
        assertThat(columns.stream()
                        .filter(column -> column.startsWith("cost."))
                        .mapToDouble(column -> cell.apply(1, column))
                        .sum())
                .isCloseTo(cell.apply(1, "cost"), within(1e-4));
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Long rides (rides)", "Cost of driving", "Made by A&amp;B &lt;Rides&gt; 2.4");
        assertThat(rebus(
                                "study",
                                Files.writeString(study, "days: {count: 1}\ntradeOff: [cost.drivin, km]"),
                                "--out",
                                folder)
                        .refused())
                .contains("study.yaml", "tradeOff", "did you mean \"cost.driving\"?");
    }

    @Test
    void aVariantShowsItsOwnNameAndVersion() throws IOException {
        Path report = folder.resolve("report.html");
        Path sheets = folder.resolve("drivers.xlsx");

        Ran.program(ACME, "plan", day, "--time=0", "--report", report, "--drivers", sheets)
                .done();

        assertThat(Ran.program(ACME, "--version").done()).isEqualToIgnoringNewLines("A&B <Rides> 2.4");
        assertThat(Ran.program(Program.named("acme").version("5%"), "--version").done())
                .startsWith("acme 5%");
        assertThat(report)
                .content()
                .contains("planned by A&amp;B &lt;Rides&gt; 2.4")
                .doesNotContain("REBUS");
        try (ZipFile workbook = new ZipFile(sheets.toFile())) {
            assertThat(workbook.getInputStream(workbook.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(UTF_8)
                    .contains("&amp;LA&amp;&amp;B &lt;Rides&gt; 2.4&amp;R");
        }
    }
}
