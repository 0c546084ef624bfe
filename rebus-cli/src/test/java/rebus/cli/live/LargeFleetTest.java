package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.minutes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.plan.Explanation;
import rebus.api.plugin.CostTerm;
import rebus.core.Search;
import rebus.core.live.LiveDay;
import rebus.studies.generator.DayGenerator;

/** With many vehicles, a booking asks the engine about few. */
class LargeFleetTest {
    @Test
    void noTaxiIsHiredWhereAVehicleHasRoomNorBeyondItsCount() {
        Day generated = DayGenerator.copenhagen().requests(260).vehicles(10).generate(6);
        Taxi few = generated.taxis().get(0).toBuilder().count(15).build();
        LiveDay live = LiveDay.open(
                generated.toBuilder().requests(List.of()).taxis(List.of(few)).build(),
                PLUGINS,
                PLUGINS.preset("default"),
                Search.none());
        for (Request caller : generated.requests()) {
            live = live.book(caller);
            if (live.trip(caller.id()).taxi().isPresent()) {
                assertThat(live.explain(caller.id()).alternatives())
                        .as(caller.id())
                        .allMatch(other -> other.route().taxi().isPresent());
            }
        }

        assertThat(live.routes()).filteredOn(route -> route.taxi().isPresent()).hasSize(15);
    }

    /** The far van's route is dear while it has only one rider, so the longer drive pays. */
    @Test
    void itFindsAVehicleWhoseRouteCostTheRiderLowers() {
        CostTerm lonely = Shapes.term(
                "lonely",
                context -> context.routeCost(route ->
                        route.vehicle().id().equals("far") && route.requests().size() == 1 ? 500 : 0));
        Stream<Object> near = IntStream.range(0, 10).mapToObj(index -> Town.van("near" + index));
        Day day = Town.day(Stream.concat(
                        near,
                        Stream.of(
                                Town.van("far").start(Town.place(60)).end(Town.place(60)),
                                Town.trip("a", 55, 60, "08:00", "08:10")))
                .toArray());
        LiveDay live = LiveDay.open(day, PLUGINS.with(lonely), Town.SETTINGS, Search.none())
                .move("a", "far");

        assertThat(live.book(Town.trip("b", 0, 5, "12:00", "12:10").build())
                        .trip("b")
                        .vehicle())
                .contains("far");
    }

    @Test
    void itFindsWhatAskingEveryVehicleWould() {
        Day day = DayGenerator.copenhagen().requests(200).vehicles(20).generate(5);
        List<Request> callers = day.requests().subList(120, 200).stream()
                .sorted(Comparator.comparing(Request::targetTime))
                .toList();
        LiveDay live = LiveDay.open(
                day.toBuilder().requests(day.requests().subList(0, 120)).build(),
                PLUGINS,
                PLUGINS.preset("default"),
                Search.none());
        double chosen = 0;
        double least = 0;
        for (Request caller : callers) {
            live = live.at(ClockTime.nearest(Math.max(
                            live.now().millis(),
                            caller.targetTime().millis() - minutes(90).toMillis())))
                    .book(caller);
            if (live.trip(caller.id()).vehicle().isPresent()
                    && live.trip(caller.id()).taxi().isEmpty()) {
                Explanation explanation = live.explain(caller.id());
                double cost = explanation.current().orElseThrow().cost().total();
                chosen += cost;
                least += explanation.alternatives().stream()
                        .mapToDouble(other -> other.cost().total())
                        .reduce(cost, Math::min);
            }
        }

        assertThat(least).isGreaterThan(100);
        assertThat(chosen).isLessThan(1.002 * least);
    }
}
