package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.dropOff;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Stop;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;

/** Reports that cannot be true, or not yet. */
class WrongReportTest {
    /** Planned: start 07:50, a 08:00 to 08:10, b 10:00 to 10:10, c 15:00 to 15:10. */
    private final LiveDay three = asDesired(
                    van("van"),
                    trip("a", 10, 20, "08:00", "08:20"),
                    trip("b", 30, 20, "10:00", "10:20"),
                    trip("c", 20, 10, "15:00", "15:20"))
            .confirm();

    @Test
    void anEndBeforeAnybodyCanHaveBeenCarriedCompletesNobody() {
        LiveDay live = end(three.at(time("07:56")), "07:56");

        assertThat(live.trips()).extracting(Trip::status).containsOnly(Trip.Status.PLANNED);
        assertThat(doubted(live)).containsExactly("a", "b", "c");
        assertThat(live.alerts())
                .extracting(Alert::cause)
                .containsOnly(live.alerts().get(0).cause());
        assertThat(alerts(live))
                .startsWith(
                        "van reported the end at 07:56, but cannot have made the pickup of a by then; it is still to be driven");
    }

    @Test
    void anEndAtNoonCompletesTheMorningAlone() {
        LiveDay live = end(three.at(time("12:00")), "12:00");

        assertThat(stops(live, "van"))
                .containsExactly("+a 08:00*", "-a 08:10*", "+b 10:00*", "-b 10:10*", "+c 15:00", "-c 15:10");
        assertThat(live.trip("a").pickup().orElseThrow().estimated()).isTrue();
        assertThat(doubted(live)).containsExactly("c");
    }

    @Test
    void aQueuedEndDoesNotCompleteATripThatWasBookedAfterIt() {
        LiveDay live = dropOff(three.cancel("b").cancel("c").at(time("08:13")), "a", "08:13")
                .at(time("08:48"))
                .book(trip("new", 10, 20, "08:00", "14:20").build());

        assertThat(end(live, "08:47").trip("new").status()).isEqualTo(Trip.Status.PLANNED);
        assertThat(doubted(end(live, "08:47"))).containsExactly("new");
    }

    @Test
    void aVehicleThatSaysItIsBackTakesNoWorkAndItsRidersCanBeMovedAtAnyTime() {
        LiveDay back = end(three.at(time("12:00")), "12:00")
                .addVehicle(van("spare").start(place(60)).build());
        LiveDay moved = back.at(time("15:00")).forceMove("c", "spare");

        assertThat(back.book(trip("d", 20, 10, "15:00", "15:20").build())
                        .trip("d")
                        .vehicle())
                .contains("spare");
        assertThat(moved.routes().get(0).stops()).allMatch(Stop::done);
        assertThat(doubted(moved)).isEmpty();
    }

    @Test
    void aReplanFindsThemAnotherVehicleWhenTheyAreNearlyDue() {
        LiveDay back =
                end(three.at(time("12:00")), "12:00").addVehicle(van("spare").build());

        assertThat(back.replan(SEARCH).trip("c").vehicle()).contains("van");
        assertThat(back.at(time("14:35")).replan(SEARCH).trip("c").vehicle()).contains("spare");
    }

    @Test
    void aLaterReportOrTheDispatchersWordShowsThatTheVehicleIsNotBack() {
        LiveDay mistaken = end(three.at(time("07:56")), "07:56");

        assertThat(pickUp(mistaken, "a", "08:02").routes())
                .isEqualTo(pickUp(three.at(time("07:56")), "a", "08:02").routes());
        assertThat(pickUp(mistaken, "a", "08:02").alerts()).isEmpty();
        assertThat(mistaken.acknowledge("b").routes()).isEqualTo(three.routes());
        assertThat(mistaken.acknowledge("b").alerts()).isEmpty();
    }

    @Test
    void aCorrectedStartLeavesTheDayAsTheRightOneDoes() {
        LiveDay ten = three.at(time("10:00"));
        LiveDay wrong = ten.reportArrival("van", StopKind.START, null, time("10:00"));
        LiveDay right = ten.reportArrival("van", StopKind.START, null, time("07:40"));
        LiveDay corrected = wrong.correctArrival("van", StopKind.START, null, time("07:40"));

        assertThat(stops(wrong, "van")).startsWith("+a 10:10");
        assertThat(wrong.alerts())
                .extracting(Alert::cause)
                .hasSize(2)
                .containsOnly(wrong.alerts().get(0).cause());
        assertThat(corrected.routes()).isEqualTo(right.routes());
        assertThat(corrected.alerts()).isEqualTo(right.alerts());
        assertThat(stops(corrected, "van")).startsWith("+a 08:00");
    }

    @Test
    void aCorrectionAlsoTakesTheLatenessOutOfAPlanThatWasMadeMeanwhile() {
        LiveDay booked = three.at(time("10:00"))
                .reportArrival("van", StopKind.START, null, time("10:00"))
                .book(trip("d", 10, 20, "16:00", "16:20").build());

        assertThat(stops(booked.correctArrival("van", StopKind.START, null, time("07:40")), "van"))
                .containsSubsequence("+a 08:00", "+b 10:00", "+d 16:00");
    }

    @Test
    void aPickupLongBeforeItsWindowCountsWithAnAlertUntilItIsVouchedFor() {
        LiveDay early = pickUp(three.at(time("08:30")), "b", "08:30");

        assertThat(early.trip("b").status()).isEqualTo(Trip.Status.ABOARD);
        assertThat(alerts(early))
                .containsExactly("van reported the pickup of b at 08:30, which is too early: it is due at 10:00");
        assertThat(doubted(early.at(time("10:05")))).containsExactly("b");
        assertThat(early.acknowledge("b").alerts()).isEmpty();
        assertThat(dropOff(early.at(time("10:10")), "b", "10:10").alerts()).isEmpty();
    }

    @Test
    void oneThatWouldAlsoSkipOtherRidersDoesNotCount() {
        LiveDay held = pickUp(three.at(time("08:30")), "c", "08:30");

        assertThat(held.routes()).isEqualTo(three.routes());
        assertThat(doubted(held)).containsExactly("c");
        assertThat(pickUp(held.at(time("15:01")), "c", "15:01")
                        .trip("c")
                        .pickup()
                        .orElseThrow()
                        .arrive())
                .contains(time("15:01"));
    }

    @Test
    void norDoesADropOffBeforeItsPickupCanHaveBeenUnlessItIsVouchedFor() {
        LiveDay held = dropOff(three.at(time("09:55")), "b", "09:55");

        assertThat(held.trip("b").status()).isEqualTo(Trip.Status.PLANNED);
        assertThat(doubted(held)).containsExactly("b");
        assertThat(held.acknowledge("b").trip("b").status()).isEqualTo(Trip.Status.COMPLETED);
    }

    @Test
    void aRiderWhomAReportPassesOverIsNotTakenAsCarriedByLaterOnesEither() {
        LiveDay planned = live(
                van("van"),
                trip("x", 10, 15, "08:00", "08:05"),
                trip("y", 20, 25, "08:10", "08:15"),
                trip("z", 30, 35, "09:30", "09:30"));
        LiveDay skipped = pickUp(planned.at(time("07:58")), "y", "07:58");
        LiveDay later = dropOff(skipped.at(time("09:40")), "z", "09:40");

        assertThat(stops(skipped, "van")).startsWith("+y 08:10*", "+x 08:20");
        assertThat(later.trip("x").status()).isEqualTo(Trip.Status.PLANNED);
        assertThat(doubted(later)).containsExactly("x");
        assertThat(doubted(pickUp(later, "x", "07:50"))).isEmpty();
    }

    @Test
    void aDoubleTapIsOneAlertUntilTheNextLikelyReport() {
        LiveDay twice = dropOff(pickUp(three.at(time("07:58")), "a", "07:58"), "a", "07:58");

        assertThat(alerts(twice))
                .containsExactly(
                        "van reported the drop-off of a at 07:58, which is too soon after the stop before for the drive");
        assertThat(twice.acknowledge("a").alerts()).isEmpty();
        assertThat(pickUp(twice.at(time("10:00")), "b", "10:00").alerts()).isEmpty();
    }

    @Test
    void aNoShowBeforeThePickupIsDueIsAnAlertUntilItIsAcknowledged() {
        LiveDay early = three.at(time("07:00")).noShow("c");

        assertThat(alerts(early)).containsExactly("c was marked a no-show too early: the pickup was not yet due");
        assertThat(early.acknowledge("c").alerts()).isEmpty();
        assertThat(early.noShow("c")).isSameAs(early);
        assertThat(three.at(time("15:05")).noShow("c").alerts()).isEmpty();
    }

    @Test
    void anEndWhereTwoShiftsMeetIsThatOfTheFirstUnlessItNamesAnother() {
        LiveDay split = live(
                        van("van").shifts(List.of(Window.of("07:00", "12:00"), Window.of("12:00", "17:00"))),
                        trip("a", 10, 20, "08:00", "08:20"),
                        trip("c", 20, 10, "12:30", "12:50"))
                .at(time("12:00"));
        LiveDay ended = end(split, "12:00");

        assertThat(ended.trips()).extracting(Trip::status).containsExactly(Trip.Status.COMPLETED, Trip.Status.PLANNED);
        assertThat(ended.alerts()).isEmpty();
        assertThat(end(ended, "12:01")).isSameAs(ended);
        assertThat(doubted(split.reportArrival("van", 1, StopKind.END, null, time("12:00"))))
                .containsExactly("c");
        refused(
                RefusedException.Kind.NOT_FOUND,
                () -> split.reportArrival("van", 2, StopKind.END, null, time("12:00")));
    }

    private static LiveDay end(LiveDay live, String time) {
        return live.reportArrival("van", StopKind.END, null, time(time));
    }

    private static List<String> doubted(LiveDay live) {
        return live.alerts().stream()
                .filter(alert -> alert.kind() == Alert.Kind.DOUBTFUL)
                .map(alert -> alert.reason().job().orElseThrow())
                .toList();
    }
}
