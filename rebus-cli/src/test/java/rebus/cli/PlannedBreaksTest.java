package rebus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.day.Day;
import rebus.api.plan.Check;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;

/** Where a plan takes a break: at the stop before, at the stop after, or off the road. */
final class PlannedBreaksTest {
    private static final Plugins PLUGINS = Plugins.installed();
    private static final Planner PLANNER =
            Planner.of(PLUGINS, PLUGINS.preset("default").with("objectives.delay-risk.weight", "0"));
    private static final String LUNCH = "{'id': 'lunch', 'window': ['12:00', '12:20'], 'duration': '30m'";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            08:00 | ""                                | 0 A@5 A@15 0
            15:00 | ""                                | 0 A@5 A@15 0
            08:00 | "'maxDuration': '1h',"            | 0 A@5 A@15 0
            08:00 | "'shifts': [['07:00', '12:10']]," | 0 A@5 A@15 0
            12:31 | ""                                | 0 lunch@5 A@5 A@15 0
            12:05 | ""                                | 0 A@5 A@15 lunch@15 0
            """)
    void aBreakIsAStopOnlyIfTheDriverCannotTakeItOffTheRoad(String pickup, String fields, String route) {
        Day day = van(fields, LUNCH + "}").request("A", 5, 15, at(pickup)).day();

        assertThat(routes(valid(day, 0))).containsExactly(route);
        assertThat(routes(valid(day, 200))).containsExactly(route);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ", 'required': true}" | true
            ", 'place': '9'}"     | true
            ", 'place': '0'}"     | false
            """)
    void aBreakThatIsRequiredOrAwayFromTheDepotStaysInTheRoute(String rest, boolean stays) {
        Day day = van("", LUNCH + rest).request("A", 5, 15, at("08:00")).day();

        assertThat(routes(valid(day, 200)).get(0).contains("lunch")).isEqualTo(stays);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 200})
    void theDriverGoesOnToAFarRiderAndTakesTheBreakThere(int steps) {
        Day day = van("", LUNCH + "}")
                .request("A", 5, 10, at("10:00"))
                .request("B", 55, 50, at("12:35"))
                .request("C", 5, 10, at("16:00"))
                .day();

        assertThat(routes(valid(day, steps))).containsExactly("0 A@5 A@10 lunch@55 B@55 B@50 C@5 C@10 0");
    }

    @Test
    void oneRiderCanBringSeveralBreaksIntoTheRoute() {
        Day day = van("", "{'id': 'tea', 'window': ['10:00', '10:20'], 'duration': '10m'}, " + LUNCH + "}")
                .request("A", 5, 10, at("08:00"))
                .request("B", 5, 10, at("16:00"))
                .day();

        assertThat(routes(valid(day, 0)).get(0)).contains("A@", "tea@", "lunch@", "B@");
    }

    @Test
    void aBreakIsNotOffTheRoadWhileTheNextShiftIsUnderWay() {
        Street street = van("'shifts': [['07:00', '12:10'], ['12:10', '18:00']],", LUNCH + "}");
        Day morning = street.request("A", 5, 15, at("08:00")).day();
        Day both = street.request("B", 5, 15, at("12:20")).day();
        Plan first = valid(van("", LUNCH + "}").request("A", 5, 15, at("08:00")).day(), 0);
        Plan second =
                valid(both.toBuilder().requests(both.requests().subList(1, 2)).build(), 0);
        Plan together = first.toBuilder()
                .routes(List.of(first.routes().get(0), second.routes().get(0)))
                .build();

        assertThat(PLANNER.check(morning, first).broken()).isEmpty();
        assertThat(PLANNER.check(both, together).broken())
                .extracting(Reason::message)
                .containsExactly("van misses the break lunch");
        assertThat(valid(both, 200).unserved()).hasSize(1);
    }

    @Test
    void aBreakMayRunIntoTheNextShiftIfThatLeavesLater() {
        Day day = van("'shifts': [['07:00', '12:10'], ['12:10', '18:00']],", LUNCH + "}")
                .request("A", 5, 15, at("08:00"))
                .request("B", 5, 15, "'pickup': ['12:20', '13:00']")
                .day();

        Plan plan = valid(day, 200);

        assertThat(routes(plan)).containsExactly("0 A@5 A@15 0", "0 B@5 B@15 0");
        assertThat(PLANNER.improve(day, plan, Search.none()).routes()).isEqualTo(plan.routes());
    }

    @Test
    void aPlanThatHasABreakWhichItCouldLeaveOutKeepsIt() {
        Plan plan = valid(
                van("", LUNCH + ", 'required': true}")
                        .request("A", 5, 15, at("08:00"))
                        .day(),
                0);
        Day day = van("", LUNCH + "}").request("A", 5, 15, at("08:00")).day();

        assertThat(PLANNER.check(day, plan).broken()).isEmpty();
        assertThat(routes(PLANNER.check(day, plan).plan())).isEqualTo(routes(plan));
        assertThat(routes(PLANNER.improve(day, plan, Search.none()))).isEqualTo(routes(plan));
    }

    @Test
    void aRiderWhoWouldCostTheDriverTheBreakIsToldSo() {
        Day day = van("", LUNCH + "}").request("A", 5, 60, at("11:50")).day();

        assertThat(valid(day, 0).unserved().get(0).reasons())
                .extracting(Reason::rule)
                .containsExactly("break");
    }

    private static Street van(String fields, String breaks) {
        return new Street().van("van", fields + " 'layouts': [{'seat': 4}], 'breaks': [" + breaks + "]");
    }

    private static String at(String time) {
        return "'pickup': ['" + time + "', '" + time + "']";
    }

    private static Plan valid(Day day, int steps) {
        Plan plan =
                PLANNER.plan(day, Search.standard().iterations(steps).threads(1).paranoid(true));
        Check check = PLANNER.check(day, plan);
        assertThat(check.broken()).isEmpty();
        assertThat(check.plan()).isEqualTo(plan);
        return plan;
    }

    private static List<String> routes(Plan plan) {
        return plan.routes().stream()
                .map(route -> route.stops().stream()
                        .map(stop -> stop.job().map(job -> job + "@").orElse("")
                                + stop.place().orElseThrow())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
