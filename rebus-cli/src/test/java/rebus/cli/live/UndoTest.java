package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.outings;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.promised;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.Break;
import rebus.api.day.Load;
import rebus.api.day.StopKind;
import rebus.api.plan.Reason;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;
import rebus.core.live.Undo;

/** Taking a command back after the day has gone on. {@link RandomCommandsTest} takes each back at once. */
class UndoTest {
    private final LiveDay one = live(
                    van("van").layouts(List.of(Load.of("seat", 1))),
                    trip("a", 10, 40, "08:00", "08:10"),
                    trip("b", 40, 20, "09:00", "09:10"),
                    trip("c", 20, 10, "13:00", "14:00"))
            .confirm();
    private final LiveDay two = one.addVehicle(van("spare").build());

    @Test
    void aCancelledRiderComesBackWithThePromiseAndLaterBookingsStay() {
        LiveDay cancelled = one.cancel("c");
        Undo undo = cancelled
                .at(time("09:30"))
                .book(trip("d", 10, 20, "15:00", "15:10").build())
                .undo(one, cancelled);

        assertThat(stops(undo.day(), "van")).endsWith("+c 13:00", "-c 13:10", "+d 15:00", "-d 15:10");
        assertThat(promised(undo.day(), "c")).isEqualTo(promised(one, "c"));
        assertThat(undo.misfits()).isEmpty();
        assertThat(undo.day().undo(one, cancelled).day()).isSameAs(undo.day());
    }

    @Test
    void itSaysWhoNoLongerFitsAndPushesNobodyOut() {
        LiveDay cancelled = one.cancel("c");
        Undo undo = cancelled.book(trip("d", 20, 60, "13:00", "13:00").build()).undo(one, cancelled);

        assertThat(undo.misfits())
                .extracting(Reason::message)
                .singleElement()
                .asString()
                .startsWith("c no longer fits any vehicle: van would be");
        assertThat(undo.day().alerts()).extracting(Alert::kind).containsExactly(Alert.Kind.DROPPED);
        assertThat(promised(undo.day(), "c")).isEqualTo(promised(one, "c"));
    }

    @Test
    void orWhoIsWithAnotherVehicle() {
        LiveDay cancelled = two.cancel("c");
        Undo undo = cancelled.book(trip("d", 20, 60, "13:00", "13:00").build()).undo(two, cancelled);

        assertThat(undo.misfits())
                .extracting(Reason::message)
                .containsExactly("c could not go back to van, and is with spare");
    }

    @Test
    void aRiderWhoComesOutAfterTheNoShowIsTakenALittleLate() {
        LiveDay waiting = pickUp(one, "a", "08:00").at(time("08:12"));
        LiveDay gone = waiting.noShow("a");
        Undo undo = gone.at(time("08:14")).undo(waiting, gone);

        assertThat(undo.day().trip("a").vehicle()).contains("van");
        assertThat(promised(undo.day(), "a")).isEqualTo(promised(one, "a"));
    }

    @Test
    void bookingACancelledRiderAgainSaysHowToBringTheTripBack() {
        assertThat(refused(
                        RefusedException.Kind.NOT_NOW,
                        () -> one.cancel("c")
                                .book(trip("c", 20, 10, "13:00", "14:00").build())))
                .hasMessageContainingAll("c has been cancelled", "undo");
    }

    @Test
    void aReportGoesAndLaterOnesStay() {
        LiveDay wrong = pickUp(one, "a", "08:25");
        LiveDay undone =
                pickUp(wrong.at(time("09:05")), "b", "09:05").undo(one, wrong).day();

        assertThat(undone.routes())
                .isEqualTo(pickUp(one.at(time("09:05")), "b", "09:05").routes());
    }

    @Test
    void aCorrectionGivesWayToTheFirstTime() {
        LiveDay first = pickUp(one, "a", "08:05");
        LiveDay corrected = first.correctArrival("van", StopKind.PICKUP, "a", time("08:30"));

        assertThat(stops(corrected.cancel("c").undo(first, corrected).day(), "van"))
                .startsWith("+a 08:05*", "-a 08:35");
    }

    @Test
    void aMoveGoesBackAndIsUnpinnedUnlessALaterOneHasOverruledIt() {
        LiveDay moved = two.move("c", "spare");
        Trip back = moved.cancel("b").undo(two, moved).day().trip("c");

        assertThat(back.vehicle()).contains("van");
        assertThat(back.pinned()).isFalse();
        assertThat(moved.addVehicle(van("third").build())
                        .move("c", "third")
                        .undo(two, moved)
                        .day()
                        .trip("c")
                        .vehicle())
                .contains("third");
    }

    @Test
    void afterABreakdownThatWasNoneTheVehicleDrivesOnAndTheRescueIsCalledOff() {
        LiveDay driving = pickUp(two, "a", "08:00").at(time("08:05"));
        LiveDay broken = driving.forceBreak("van", pause("repair", "08:05", "08:05", 600));
        LiveDay undone = broken.at(time("08:08")).undo(driving, broken).day();

        assertThat(stops(undone, "van"))
                .containsExactly("+a 08:00*", "-a 08:38", "+b 09:00", "-b 09:20", "+c 13:00", "-c 13:10");
        assertThat(undone.trips())
                .extracting(Trip::status)
                .containsExactly(Trip.Status.ABOARD, Trip.Status.PLANNED, Trip.Status.PLANNED);
        assertThat(outings(undone, "spare")).containsExactly("08:05-08:11");
        assertThat(undone.alerts()).isEmpty();
    }

    @Test
    void butNotOnceTheRescuedRiderIsInAnotherVehicle() {
        LiveDay driving = pickUp(two, "a", "08:00").at(time("08:05"));
        LiveDay broken = driving.forceBreak("van", pause("repair", "08:05", "08:05", 600));

        refused(
                RefusedException.Kind.NOT_NOW,
                () -> pickUp(broken.at(time("08:15")), "a-rescue", "08:15").undo(driving, broken));
    }

    @Test
    void aWithdrawnVehicleComesBackWithItsBreaksAndRiders() {
        LiveDay lunching = two.changeVehicle(
                van("van").breaks(List.of(pause("lunch", "11:00", "12:00", 30))).build());
        LiveDay gone = lunching.withdrawVehicle("van");
        LiveDay back = gone.book(trip("d", 10, 20, "15:00", "15:10").build())
                .undo(lunching, gone)
                .day();

        assertThat(back.trips())
                .extracting(trip -> trip.vehicle().orElseThrow())
                .containsExactly("van", "van", "van", "spare");
        assertThat(back.day().vehicles())
                .containsExactlyInAnyOrderElementsOf(lunching.day().vehicles());
    }

    @Test
    void aRepairThatWasEndedByMistakeGoesOn() {
        LiveDay repairing = two.at(time("10:00"))
                .forceBreak("van", pause("repair", "10:00", "10:00", 240))
                .at(time("10:30"));
        LiveDay ended = repairing.withdrawBreak("repair");
        LiveDay undone = ended.at(time("10:40"))
                .book(trip("d", 20, 30, "11:00", "11:10").build())
                .undo(repairing, ended)
                .day();

        assertThat(undone.day().vehicles().get(0).breaks())
                .extracting(Break::duration)
                .containsExactly(minutes(240));
        assertThat(undone.trip("d").vehicle()).contains("spare");
    }

    @Test
    void settingsTrafficAndNewVehiclesAreSetAgainInstead() {
        LiveDay slow = one.withTrafficFactor(2);

        refused(RefusedException.Kind.NOT_NOW, () -> slow.undo(one, slow));
        refused(RefusedException.Kind.NOT_NOW, () -> two.undo(one, two));
    }
}
