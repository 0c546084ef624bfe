package rebus.core.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static rebus.core.oracle.EvenDay.request;
import static rebus.core.oracle.EvenDay.time;
import static rebus.core.oracle.EvenDay.van;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rebus.api.day.Day;
import rebus.api.day.StopKind;
import rebus.api.plan.Check;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.api.plugin.CostContext;
import rebus.api.plugin.CostTerm;
import rebus.api.plugin.DeclaredPlugin;
import rebus.api.plugin.TimedRoute;
import rebus.core.Planner;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.core.oracle.EvenDay;

/** One rider, planned from minute 90 to 120 with a stop every ten minutes, and then edited by hand. */
class CheckerTest {
    private final Planner planner = Planner.of(EvenDay.rules(), Settings.none());
    private final Day day = EvenDay.of(
            List.of(van("van", 0, 500).build()),
            List.of(request("r", 100, 110)
                    .boarding(Duration.ZERO)
                    .alighting(Duration.ZERO)
                    .build()));
    private final Plan plan = planner.plan(day, Search.none());

    @ParameterizedTest
    @CsvSource({"0, van starts", "1, van stops for r", "2, van stops for r", "3, van ends"})
    void anyStopThatWasMovedToAnotherPlaceIsReported(int index, String deed) {
        Check check = edited(index, stop -> stop.place("there"));

        assertThat(check.broken())
                .extracting(Reason::rule, Reason::message)
                .containsExactly(tuple("place", deed + " at there, not at here"));
    }

    @Test
    void aStopNeedNotStateItsPlace() {
        assertThat(edited(0, stop -> stop.place(null)).broken()).isEmpty();
    }

    @Test
    void otherValidTimesAreKept() {
        Check check = edited(3, stop -> stop.arrive(time(125)).begin(time(125)).depart(time(125)));

        assertThat(check.retimed()).isEmpty();
        assertThat(check.plan().routes().get(0).stops().get(3).arrive()).contains(time(125));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "driven too fast, 119, 120, 120",
        "begun before arriving, 121, 120, 121",
        "left before beginning, 120, 121, 120",
        "back after the shift, 501, 501, 501"
    })
    void timesThatCannotBeAreReplaced(String fault, int arrive, int begin, int depart) {
        Check check =
                edited(3, stop -> stop.arrive(time(arrive)).begin(time(begin)).depart(time(depart)));

        assertThat(check.retimed()).as(fault).containsExactly("van");
        assertThat(check.broken()).isEmpty();
        assertThat(check.plan().routes()).isEqualTo(plan.routes());
    }

    @Test
    void aHireRunsFromItsFirstStatedStopToItsLast() {
        Day byTaxi = day.toBuilder().taxis(List.of(EvenDay.taxi().build())).build();
        Route hire = Route.builder("taxi-1")
                .taxi("taxi")
                .stops(List.of(at(StopKind.PICKUP, 104), at(StopKind.DROPOFF, 121)))
                .build();

        Check check = Planner.of(EvenDay.rules().with(new RouteMinutes()), Settings.none())
                .check(byTaxi, Plan.builder().routes(List.of(hire)).build());

        assertThat(check.retimed()).isEmpty();
        assertThat(check.plan().routes()).containsExactly(hire);
        assertThat(check.plan().cost().total()).isEqualTo(17);
    }

    private static Stop at(StopKind kind, int minute) {
        return Stop.builder(kind)
                .job("r")
                .place("here")
                .arrive(time(minute))
                .begin(time(minute))
                .depart(time(minute))
                .build();
    }

    private Check edited(int index, UnaryOperator<Stop.Builder> edit) {
        Route route = plan.routes().get(0);
        List<Stop> stops = new ArrayList<>(route.stops());
        stops.set(index, edit.apply(stops.get(index).toBuilder()).build());
        return planner.check(
                day,
                plan.toBuilder()
                        .routes(List.of(route.toBuilder().stops(stops).build()))
                        .build());
    }

    private static final class RouteMinutes extends DeclaredPlugin implements CostTerm {
        RouteMinutes() {
            super("route-minutes", "From the first stop to the last.");
        }

        @Override
        public void bind(CostContext context) {
            context.routeCost(TimedRoute::minutes);
        }
    }
}
