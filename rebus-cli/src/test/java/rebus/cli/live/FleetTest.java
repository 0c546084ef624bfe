package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.taxi;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.core.live.LiveDay;
import rebus.core.live.Reassignment;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;

/** Vehicles that come, change and go. */
class FleetTest {
    private final LiveDay two = asDesired(
                    van("van"),
                    trip("a", 10, 40, "08:00", "08:10"),
                    trip("b", 40, 20, "09:00", "09:10"),
                    trip("c", 20, 10, "13:00", "13:10"))
            .addVehicle(van("spare").build());
    private final FleetVehicle.Builder lunching = van("van")
            .breaks(List.of(pause("lunch", "11:00", "11:00", 30).toBuilder()
                    .required(true)
                    .build()));

    @Test
    void aVehicleThatHasNotBegunLeavesTheDayWhenItIsWithdrawn() {
        LiveDay live = two.withdrawVehicle("van");

        assertThat(live.day().vehicles()).extracting(Vehicle::id).containsExactly("spare");
        assertThat(stops(live, "spare")).isEqualTo(stops(two, "van"));
        assertThat(live.withdrawVehicle("van")).isSameAs(live);
        assertThat(live.addVehicle(van("van").build())
                        .move("a", "van")
                        .trip("a")
                        .vehicle())
                .contains("van");
        refused(RefusedException.Kind.NOT_FOUND, () -> live.withdrawVehicle("vna"));
    }

    @Test
    void aWithdrawnVehicleDeliversThoseAboardAndTakesNoMore() {
        LiveDay live = pickUp(two, "a", "08:00")
                .withdrawVehicle("van")
                .book(trip("d", 10, 40, "08:00", "08:10").build())
                .replan(SEARCH);

        assertThat(stops(live, "van")).containsExactly("+a 08:00*", "-a 08:30");
        refused(RefusedException.Kind.NOT_NOW, () -> live.move("b", "van"));
    }

    @Test
    void aChangedVehicleKeepsWhatItCanStillDo() {
        LiveDay live = two.changeVehicle(
                van("van").shifts(List.of(Window.of("07:00", "12:00"))).build());

        assertThat(live.movedSince(two)).extracting(Reassignment::job).containsExactly("c");
        assertThat(live.alerts()).isEmpty();
    }

    @Test
    void theSameVehicleAgainChangesNothingAndAnotherWithItsIdClashes() {
        assertThat(two.addVehicle(van("van").build())).isSameAs(two);
        assertThat(two.changeVehicle(van("van").build())).isSameAs(two);
        refused(RefusedException.Kind.CLASH, () -> two.addVehicle(lunching.build()));
        refused(
                RefusedException.Kind.CLASH,
                () -> live(taxi()).addVehicle(van("taxi").build()));
    }

    @Test
    void aChangeKeepsForcedBreaksThatAreStillInAShiftAndNoOthers() {
        LiveDay live = two.changeVehicle(lunching.build()).forceBreak("van", pause("fuel", "12:00", "12:00", 10));

        assertThat(stops(live, "van")).contains("lunch 11:00", "fuel 12:00");
        assertThat(stops(live.changeVehicle(van("van").build()), "van"))
                .contains("fuel 12:00")
                .doesNotContain("lunch 11:00");
        assertThat(stops(
                        live.changeVehicle(van("van")
                                .shifts(List.of(Window.of("07:00", "11:30")))
                                .build()),
                        "van"))
                .containsExactly("+a 08:00", "-a 08:30", "+b 09:00", "-b 09:20");
    }

    @Test
    void whatHasBegunMustStay() {
        List<Window> split = List.of(Window.of("07:00", "12:00"), Window.of("12:00", "17:00"));
        LiveDay live = two.changeVehicle(lunching.shifts(split).build());
        FleetVehicle morning = lunching.shifts(split.subList(0, 1)).build();

        assertThat(live.changeVehicle(morning).trip("c").vehicle()).contains("spare");
        refused(RefusedException.Kind.NOT_NOW, () -> live.at(time("12:50")).changeVehicle(morning));
        refused(
                RefusedException.Kind.NOT_NOW,
                () -> live.at(time("11:10")).changeVehicle(van("van").build()));
        refused(
                RefusedException.Kind.NOT_NOW,
                () -> live.at(time("07:55"))
                        .changeVehicle(lunching.group("other").build()));
        assertThat(live.changeVehicle(lunching.build()).trips())
                .extracting(Trip::vehicle)
                .containsOnly(Optional.of("spare"));
    }

    @Test
    void aVehicleOnItsWayHomeCanStillBeGivenABreakButNotOneThatIsBack() {
        FleetVehicle washed =
                van("van").breaks(List.of(pause("wash", "16:00", "17:00", 5))).build();

        assertThat(stops(two.at(time("16:55")).changeVehicle(washed), "van")).endsWith("wash 16:00");
        refused(
                RefusedException.Kind.NOT_NOW,
                () -> two.reportArrival("van", StopKind.END, null, time("13:20"))
                        .changeVehicle(washed));
    }

    @Test
    void aWithdrawnVehicleKeepsTheBreaksAndTripsOfItsPastAndComesBackWithThem() {
        LiveDay gone =
                two.changeVehicle(lunching.build()).pin("c").at(time("12:00")).withdrawVehicle("van");

        assertThat(stops(gone, "van")).endsWith("-b 09:20", "lunch 11:00");
        assertThat(gone.trip("c").vehicle()).contains("spare");
        assertThat(gone.trip("c").pinned()).isFalse();
        assertThat(gone.addVehicle(lunching.build()).move("c", "van").trip("c").vehicle())
                .contains("van");
    }

    @Test
    void noShiftOfAWithdrawnVehicleTakesWork() {
        LiveDay live = live(
                van("van").shifts(List.of(Window.of("07:00", "12:00"), Window.of("12:00", "17:00"))),
                trip("a", 10, 40, "08:00", "08:10"));

        assertThat(pickUp(live, "a", "08:00")
                        .withdrawVehicle("van")
                        .book(trip("d", 10, 20, "14:00", "15:00").build())
                        .trip("d")
                        .vehicle())
                .isEmpty();
    }

    @Test
    void theLastSeatGoesToOneWhoWasPromisedItAndThenByPriority() {
        Request.Builder asked = trip("low", 10, 40, "09:00", "09:00").needs(Load.of("seat", 4));
        Request high = asked.build().toBuilder().id("high").priority(5).build();

        assertThat(stops(live(asked).book(high).addVehicle(van("new").build()), "new"))
                .startsWith("+high 09:00");
        assertThat(stops(
                        live(van("van"), asked)
                                .book(high)
                                .withdrawVehicle("van")
                                .addVehicle(van("new").build()),
                        "new"))
                .startsWith("+low 09:00");
    }
}
