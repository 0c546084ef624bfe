package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rebus.cli.Ran.rebus;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.day.Traffic;
import rebus.api.plan.Statistic;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.PlanFile;
import rebus.server.Server;
import rebus.studies.generator.DayGenerator;

final class CalibrateCommandTest {
    @TempDir
    static Path folder;

    private static Path day;
    private static Path driven;

    @BeforeAll
    static void driveADay() {
        day = folder.resolve("day.json");
        driven = folder.resolve("driven.json");
        DayFile.write(
                DayGenerator.copenhagen().requests(150).vehicles(14).generate(1).toBuilder()
                        .date(LocalDate.of(2027, 3, 1))
                        .build(),
                day);
        rebus(
                        "simulate",
                        day,
                        "--time",
                        "0",
                        "--set",
                        "live.replanEvery=0",
                        "--set",
                        "simulation.traffic=00:00 1.4",
                        "--set",
                        "simulation.travelNoise=0.05",
                        "--set",
                        "simulation.boardingFactor=1.5",
                        "--out",
                        driven)
                .done();
    }

    @Test
    void whatTheSimulatorDroveGivesSettingsThatAPlanTakes() {
        for (String name : new String[] {"city.yaml", "city.properties", "city"}) {
            Path settings = folder.resolve(name);
            Path plan = folder.resolve("plan.json");

            assertThat(rebus("calibrate", day, driven, "--on-time=0", "--out", settings)
                            .done())
                    .containsPattern("11:00 +1.\\d\\d +\\+/-0.\\d\\d from \\d+ legs");
            rebus("plan", day, "--time", "0", "--config", settings, "--out", plan)
                    .done();
            rebus("check", day, plan).done();

            Map<String, String> recorded = PlanFile.read(plan).settings();
            assertThat(Double.parseDouble(recorded.getOrDefault("handling.boardingFactor", "1")))
                    .isCloseTo(1.5, withinPercentage(5));
            assertThat(Traffic.parse(recorded.getOrDefault("traffic.everyDay", "none"))
                            .periods())
                    .filteredOn(period -> period.factor() != 1)
                    .isNotEmpty()
                    .allSatisfy(period -> assertThat(period.factor()).isCloseTo(1.4, withinPercentage(5)));
        }
    }

    @Test
    void aFleetThatTheTrafficFillsGetsTheMarginsAndTaxisThatKeepTheTarget() {
        Path full = folder.resolve("full.json");
        Path slow = folder.resolve("slow.json");
        Path settings = folder.resolve("margins.yaml");
        DayFile.write(DayGenerator.copenhagen().requests(100).vehicles(7).generate(1), full);
        rebus(
                        "simulate",
                        full,
                        "--time=0",
                        "--set=live.replanEvery=0",
                        "--set=simulation.traffic=00:00 1.9",
                        "--set=simulation.travelNoise=0.2",
                        "--set=simulation.handlingNoise=0.4",
                        "--out",
                        slow)
                .done();

        Ran ran = rebus("calibrate", full, slow, "--out", settings);

        assertThat(ran.done()).contains("weight 12: ", "<- chosen");
        assertThat(ran.err()).contains("let taxis take");
        assertThat(leastExpected(full, settings)).isGreaterThan(95);
        rebus("calibrate", full, slow, "--on-time=0", "--out", settings).done();
        assertThat(leastExpected(full, settings)).isLessThan(95);
        assertThat(rebus("calibrate", full, slow, "--on-time=0.95").refused()).contains("--on-time", "such as 95");
    }

    private static double leastExpected(Path day, Path settings) {
        Path plan = folder.resolve("expected.json");
        rebus("plan", day, "--config", settings, "--iterations=500", "--threads=1", "--seed=2", "--out", plan)
                .done();
        Map<Statistic, Double> fleet = PlanFile.read(plan).statistics().fleet();
        return Math.min(
                fleet.getOrDefault(Statistic.EXPECTED_ON_TIME_PICKUPS, 0.0),
                fleet.getOrDefault(Statistic.EXPECTED_ON_TIME_APPOINTMENTS, 0.0));
    }

    @Test
    void aPlanThatWasNotDrivenLeavesTheDefaults() {
        Path plan = folder.resolve("undriven.json");
        Path settings = folder.resolve("empty.yaml");
        rebus("plan", day, "--time", "0", "--out", plan).done();

        Ran ran = rebus("calibrate", day, plan, "--out", settings);

        assertThat(ran.done()).contains("too little");
        assertThat(ran.err()).contains("undriven.json has no reported arrival");
        assertThat(Settings.none().withFile(settings).asMap()).isEmpty();
    }

    @Test
    void aDayCountsOnceAndOnlyIfItIsRecent() {
        assertThat(rebus("calibrate", day, driven, day, driven, "--on-time=0").done())
                .startsWith("1 driven day");
        assertThat(rebus("calibrate", day, driven, "--since", "2027-03-01", "--on-time=0")
                        .done())
                .startsWith("1 driven day");
        assertThat(rebus("calibrate", day, driven, "--since", "2027-03-02").done())
                .startsWith("0 driven days");
    }

    @Test
    void badInputIsNamedAndNothingIsWritten() {
        Path other = folder.resolve("other.json");
        Path out = folder.resolve("never.yaml");
        DayFile.write(DayGenerator.copenhagen().requests(150).generate(2), other);

        assertThat(rebus("calibrate", other, driven, "--out", out).refused())
                .contains("driven.json: routes[0]", "do not fit the day");
        assertThat(rebus("calibrate", driven, day, "--out", out).refused()).contains("order of the files");
        assertThat(rebus("calibrate", day, driven, other, "--out", out).refused())
                .contains("other.json", "no partner");
        assertThat(rebus("calibrate", "--out", out).refused()).contains("DAY.json DRIVEN.json");
        assertThat(rebus("calibrate", day, driven, "--out", driven).refused()).contains("already reads");
        assertThat(rebus("calibrate", day, driven, "--since", "1/3").refused()).contains("1/3", "2027-03-01");
        assertThat(rebus("calibrate", "--data", folder.resolve("absent")).refused())
                .contains("no rebus.db");
        assertThat(out).doesNotExist();
        assertThat(folder.resolve("absent")).doesNotExist();
    }

    @Test
    void aStoreThatNoServerHasUpgradedIsLeftAlone(@TempDir Path data) throws IOException {
        Files.createFile(data.resolve("rebus.db"));

        assertThat(rebus("calibrate", "--data", data).refused()).contains("start serve on it once");
        assertThat(rebus("calibrate", "--data", data).refused()).contains("start serve on it once");
    }

    @Test
    void aRunningServersStoreGivesWhatItsFilesGive(@TempDir Path data) throws IOException {
        assertStoreGivesWhatFilesGive(Server.builder().data(data), data, "--data", data.toString());
    }

    @Test
    @Tag("postgres")
    void soDoesOneInPostgres(@TempDir Path scratch) throws IOException, SQLException {
        String database = System.getenv("REBUS_TEST_POSTGRES");
        String schema = "test_" + UUID.randomUUID().toString().replace("-", "");
        try (Connection connection = DriverManager.getConnection(database);
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE SCHEMA " + schema);
        }
        String url = database + (database.contains("?") ? "&" : "?") + "currentSchema=" + schema;

        assertThat(rebus("calibrate", "--database", url).refused()).doesNotContain("password=");
        assertStoreGivesWhatFilesGive(Server.builder().database(url), scratch, "--database", url);
    }

    private static void assertStoreGivesWhatFilesGive(Server.Builder store, Path data, String option, String where)
            throws IOException {
        try (Server server = store.port(0)
                .token("secret")
                .settings(Settings.none()
                        .with(Map.of("server.firstSearch", "0s", "search.time", "0s", "live.replanEvery", "0s")))
                .start()) {
            String url = server.url() + "/api/v1/days/monday";
            call("PUT", url, Files.readString(day));
            call("PUT", url + "/clock", "{\"time\": \"23:00\"}");
            for (var route : PlanFile.read(call("GET", url + "/plan", ""), "plan")
                    .routes()
                    .subList(0, 2)) {
                for (var stop : route.stops()) {
                    if (stop.job().isPresent()) {
                        call(
                                "POST",
                                url + "/vehicles/" + route.vehicle() + "/arrivals",
                                "{\"kind\": \"" + stop.kind().name().toLowerCase(Locale.ROOT) + "\", \"job\": \""
                                        + stop.job().orElseThrow() + "\", \"time\": \""
                                        + stop.arrive().orElseThrow() + "\"}");
                    }
                }
            }
            Path ended = Files.write(data.resolve("day.json"), call("GET", url, ""));
            Path plan = Files.write(data.resolve("plan.json"), call("GET", url + "/plan", ""));

            assertThat(rebus("calibrate", option, where, "--on-time=0").done())
                    .startsWith("1 driven day")
                    .isEqualTo(rebus("calibrate", ended, plan, "--on-time=0").done());
        }
    }

    private static byte[] call(String method, String url, String body) throws IOException {
        var connection = (HttpURLConnection) URI.create(url).toURL().openConnection();
        connection.setRequestMethod(method);
        connection.setRequestProperty("Authorization", "Bearer secret");
        if (!body.isEmpty()) {
            connection.setRequestProperty("Content-Type", "application/json");
            connection.setDoOutput(true);
            connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
        }
        try (InputStream answer = connection.getInputStream()) {
            return answer.readAllBytes();
        }
    }
}
