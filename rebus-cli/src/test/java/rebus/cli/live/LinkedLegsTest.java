package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.promised;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.day.Attributes;
import rebus.api.day.ClockTime;
import rebus.api.day.Follows;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;

/** A trip to the clinic, and the one home an hour after it. */
class LinkedLegsTest {
    private static Request.Builder out() {
        return trip("out", 10, 30, "09:00", "09:05");
    }

    private static Request.Builder home(String opens, String closes) {
        return trip("home", 30, 10, opens, closes).follows(Follows.of("out", minutes(60)));
    }

    /** With more than eight, a booking sets up only some. */
    private static LiveDay withVans(int count, Object... parts) {
        return asDesired(Stream.concat(
                        IntStream.range(0, count).mapToObj(index -> van("van" + index)), Stream.of(parts))
                .toArray());
    }

    private static Duration stay(LiveDay live) {
        return Duration.ofMillis(
                live.trip("home").pickup().orElseThrow().begin().orElseThrow().millis()
                        - live.trip("out")
                                .dropoff()
                                .orElseThrow()
                                .depart()
                                .orElseThrow()
                                .millis());
    }

    private static List<String> alertsOf(LiveDay live, Alert.Kind kind) {
        return live.alerts().stream()
                .filter(alert -> alert.kind() == kind)
                .map(alert -> alert.reason().message())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12})
    void aReturnIsBookedQuotedAndPromisedOnlyAfterTheStay(int vans) {
        LiveDay live = withVans(vans).book(out().build());
        LiveDay booked = live.book(home("09:30", "11:00").desired(time("09:30")).build());
        LiveDay tooSoon = live.book(home("09:40", "09:50").build());

        assertThat(stay(booked)).isEqualTo(minutes(60));
        assertThat(promised(booked, "home").opens()).isEqualTo(time("10:20"));
        assertThat(booked.alerts()).isEmpty();
        assertThat(tooSoon.trip("home").reasons().get(0).message()).contains("too soon after out");
        assertThat(alertsOf(tooSoon, Alert.Kind.LINKED_LEG))
                .containsExactly("out is linked to home, which has no vehicle");
        assertThat(live.quote(home("09:40", "09:50").build()).offers())
                .isNotEmpty()
                .allSatisfy(offer -> assertThat(
                                stay(live.book(home("09:40", "09:50").build(), offer.offset())))
                        .isGreaterThanOrEqualTo(minutes(60)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 12})
    void theOutwardLegGivesWayWithinItsWindow(int vans) {
        LiveDay live = withVans(vans, trip("out", 10, 30, "08:30", "09:30").desired(time("09:30")));
        LiveDay booked = live.book(home("10:00", "10:05").build());

        assertThat(booked.trip("home").vehicle()).isPresent();
        assertThat(stay(booked)).isGreaterThanOrEqualTo(minutes(60));
    }

    @Test
    void aRouteThatIsTimedAnewKeepsTheStayOfALegInAnother() {
        LiveDay live = withVans(2, out(), home("09:30", "11:00").desired(time("09:30")));
        String other = live.trip("out").vehicle().equals(Optional.of("van0")) ? "van1" : "van0";
        LiveDay apart = live.move("home", other)
                .book(trip("x", 30, 35, "14:00", "14:10").build())
                .move("x", other);

        assertThat(Stream.of(
                        apart,
                        apart.cancel("x"),
                        apart.replan(SEARCH),
                        apart.reportArrival(other, StopKind.START, null, time("09:00"))))
                .allSatisfy(next -> assertThat(stay(next)).isEqualTo(minutes(60)));
    }

    @Test
    void aMoveThatCutsTheStayShortMustBeForced() {
        LiveDay live = withVans(
                1,
                van("late").shifts(List.of(Window.of("09:30", "17:00"))),
                trip("out", 10, 30, "09:00", "10:00"),
                home("10:20", "10:25"));

        assertThat(refused(RefusedException.Kind.BROKEN_RULE, () -> live.move("out", "late"))
                        .getMessage())
                .contains("too soon after out");
        assertThat(alertsOf(live.forceMove("out", "late"), Alert.Kind.LATE))
                .singleElement()
                .asString()
                .contains("too soon after out");
    }

    @Test
    void nothingIsCalledOffByItselfButTheOtherLegHasAnAlertUntilItIsAcknowledged() {
        LiveDay live = withVans(1, out(), home("11:00", "11:10")).confirm();
        LiveDay cancelled = live.cancel("out");

        assertThat(cancelled.replan(SEARCH).trip("home").status()).isEqualTo(Trip.Status.PLANNED);
        assertThat(alerts(cancelled)).containsExactly("home is linked to out, which has been cancelled");
        assertThat(alerts(live.cancel("home"))).containsExactly("out is linked to home, which has been cancelled");
        assertThat(alerts(live.at(time("09:02")).noShow("out")))
                .containsExactly("home is linked to out, which was a no-show");
        assertThat(cancelled.acknowledge("home").alerts()).isEmpty();
        assertThat(cancelled.undo(live, cancelled).day().alerts()).isEmpty();
    }

    @Test
    void aLateLegAlertsTheOtherAndAReplanPutsThatOff() {
        LiveDay live = withVans(2, out(), home("10:20", "11:30").desired(time("10:20")));
        String other = live.trip("out").vehicle().equals(Optional.of("van0")) ? "van1" : "van0";
        LiveDay late = pickUp(live.move("home", other).unpin("home").at(time("09:15")), "out", "09:15");

        assertThat(alerts(late))
                .contains("home is linked to out, which is 10 min late", "home boards 15 min too soon after out");
        assertThat(stay(late.replan(SEARCH))).isEqualTo(minutes(60));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12})
    void legsThatWereRefusedFindRoomTogetherOrNotAtAll(int vans) {
        LiveDay live = withVans(vans, out(), home("18:00", "18:10"));
        LiveDay more = live.addVehicle(
                van("evening").shifts(List.of(Window.of("17:00", "20:00"))).build());

        assertThat(live.replan(SEARCH).trips()).allMatch(trip -> trip.vehicle().isEmpty());
        assertThat(live.quote(out().build()).offers()).isEmpty();
        assertThat(more.trips()).allMatch(trip -> trip.vehicle().isPresent());
        assertThat(live.changeRequest(home("15:00", "15:10").build()).trips())
                .allMatch(trip -> trip.vehicle().isPresent());
    }

    @Test
    void theStayOfAStrandedRiderCountsFromTheRescue() {
        LiveDay live = withVans(2, out(), home("10:20", "12:00").desired(time("10:20")));
        String van = live.trip("out").vehicle().orElseThrow();
        LiveDay broken =
                pickUp(live, "out", "09:00").at(time("09:05")).forceBreak(van, pause("repair", "09:05", "09:05", 400));
        ClockTime delivered =
                broken.trip("out-rescue").dropoff().orElseThrow().depart().orElseThrow();

        assertThat(delivered).isGreaterThan(time("09:20"));
        assertThat(broken.replan(SEARCH).trip("home").pickup().orElseThrow().begin())
                .contains(delivered.plus(minutes(60)));
    }

    @Test
    void aBookingThatAnotherFollowsIsNotTakenBack() {
        LiveDay empty = withVans(1);
        LiveDay booked = empty.book(out().build());

        assertThat(refused(
                                RefusedException.Kind.NOT_NOW,
                                () -> booked.book(home("11:00", "11:10").build())
                                        .undo(empty, booked))
                        .getMessage())
                .startsWith("home follows out");
    }

    @Test
    void oneRiderInTwoPlacesAtOnceHasAnAlert() {
        Attributes ann = Attributes.of(Map.of("name", "Ann Berg", "phone", "555 0101"));
        LiveDay live = withVans(2, out().attributes(ann));
        Request.Builder other = trip("shop", 15, 5, "09:10", "09:12");

        assertThat(alerts(live.book(other.attributes(ann).build())))
                .containsExactly("shop picks its rider up during out, another trip of the same rider");
        assertThat(live.book(other.attributes(Attributes.of(Map.of("name", "Ann Berg", "phone", "555 0102")))
                                .build())
                        .alerts())
                .isEmpty();
        assertThat(live.book(trip("shop", 15, 5, "12:10", "12:12")
                                .attributes(ann)
                                .build())
                        .alerts())
                .isEmpty();
    }
}
