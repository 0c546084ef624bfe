package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.SETTINGS;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.day;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.outings;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.api.plan.Reason;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.api.plugin.Constraint;
import rebus.api.plugin.Plugin;
import rebus.core.live.LiveDay;

/** Totals, prices of refusal and the drive between shifts, on a live day. */
class AcrossRoutesTest {
    private static final Constraint TWO_TRIPS = Shapes.rule(
            "two-trips",
            context -> context.<String>totalLimit(
                    (route, amounts) -> amounts.add("all", route.requests().size()), all -> 2, all -> "the trips"));

    /** With more than eight vans, a booking sets up only some. */
    private static LiveDay with(Plugin plugin, int vans, Object... parts) {
        Object[] all = Stream.concat(IntStream.range(0, vans).mapToObj(index -> van("van" + index)), Stream.of(parts))
                .toArray();
        return LiveDay.open(day(all), PLUGINS.with(plugin), SETTINGS, SEARCH);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 12})
    void aTotalCountsTheRoutesThatACommandDoesNotTouch(int vans) {
        LiveDay full = with(TWO_TRIPS, vans, trip("a", 10, 20, "09:00", "09:01"), trip("b", 50, 60, "09:00", "09:01"));
        Request third = trip("c", 30, 40, "09:00", "09:01").build();
        LiveDay refused = full.book(third);
        LiveDay forced = refused.forceMove("c", "van" + (vans - 1));

        assertThat(refused.trip("c").reasons())
                .anyMatch(reason -> reason.message().contains("the trips to 3, over the limit of 2"));
        assertThat(full.quote(third).offers()).isEmpty();
        assertThat(refused.replan(SEARCH).trip("c").vehicle()).isEmpty();
        assertThat(refused.cancel("a").replan(SEARCH).trip("c").vehicle()).isPresent();
        assertThat(refused.previewMove("c", "van" + (vans - 1)).broken())
                .extracting(Reason::rule)
                .contains("two-trips");
        assertThat(alerts(forced)).contains("the plan brings the trips to 3, over the limit of 2");
        assertThat(forced.replan(SEARCH).trips())
                .allMatch(trip -> trip.vehicle().isPresent());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12})
    void aCallerWhoIsNotWorthTheDriveIsDeclinedButNeverOneWhoWasAccepted(int vans) {
        LiveDay live = with(Shapes.fare(30, request -> true), vans);
        Request far = trip("far", 50, 60, "09:00", "09:30").build();
        LiveDay declined = live.book(far);

        assertThat(declined.plan().unserved()).extracting(Unserved::status).containsExactly(Unserved.Status.DECLINED);
        assertThat(declined.plan().cost().total()).isEqualTo(30);
        assertThat(declined.trip("far").reasons().get(0).message()).contains("declining costs 30");
        assertThat(live.book(trip("near", 0, 5, "09:00", "09:30").build())
                        .trip("near")
                        .vehicle())
                .isPresent();

        LiveDay accepted = declined.move("far", "van0").unpin("far");
        assertThat(accepted.replan(SEARCH).trip("far").vehicle()).isPresent();
        assertThat(accepted.addVehicle(van("spare").build())
                        .withdrawVehicle("van0")
                        .trip("far")
                        .vehicle())
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 12})
    void ridersWhoMustTravelTogetherAreBookedSo(int vans) {
        Constraint together = Shapes.rule(
                "together",
                context -> context.links((request, links) -> {
                    if (request.id().equals("a")) {
                        links.sameRouteAs("b");
                    }
                }));
        LiveDay live = with(together, vans, trip("a", 10, 20, "09:00", "09:01"));
        LiveDay both = live.book(trip("b", 10, 20, "12:00", "12:10").build());

        assertThat(live.book(trip("b", 50, 60, "09:00", "09:01").build())
                        .trip("b")
                        .vehicle())
                .isEmpty();
        assertThat(both.trip("b").vehicle()).isEqualTo(both.trip("a").vehicle());
        assertThat(both.previewMove("b", both.trip("a").vehicle().equals(Optional.of("van0")) ? "van1" : "van0")
                        .broken())
                .extracting(Reason::rule)
                .containsExactly("together");
    }

    @Test
    void theDriveBetweenShiftsHoldsForBookingsAndEstimates() {
        FleetVehicle.Builder van =
                van("van").end(place(40)).shifts(List.of(Window.of("07:00", "12:00"), Window.of("12:00", "17:00")));
        LiveDay morning = asDesired(van, trip("a", 30, 40, "11:30", "11:35"));
        LiveDay both = morning.book(trip("b", 5, 10, "12:25", "13:00").build());

        assertThat(morning.book(trip("b", 5, 10, "12:05", "12:10").build())
                        .trip("b")
                        .vehicle())
                .isEmpty();
        assertThat(asDesired(van, trip("b", 5, 10, "12:05", "12:10"))
                        .book(trip("a", 30, 40, "11:30", "11:35").build())
                        .trip("a")
                        .vehicle())
                .isEmpty();
        assertThat(outings(pickUp(both, "a", "11:50"), "van")).containsExactly("11:00-12:00", "12:40-13:20");
    }

    @Test
    void anOpenEndFollowsTheLastStopAndAReportKeepsTheLiftsTime() {
        Constraint lift =
                Shapes.rule("lift", context -> context.extraBoarding(Vehicle::id, (id, request) -> minutes(4)));
        LiveDay live = with(
                lift,
                0,
                van("van").end(null),
                trip("a", 10, 20, "09:00", "09:00"),
                trip("b", 30, 40, "10:00", "10:00"));

        assertThat(live.cancel("b").routes().get(0).stops())
                .last()
                .extracting(Stop::place)
                .isEqualTo(Optional.of("20"));
        assertThat(stops(pickUp(live, "a", "09:03"), "van")).startsWith("+a 09:03*", "-a 09:17");
    }
}
