package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.dropOff;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.outings;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.api.plan.Statistic;
import rebus.api.plan.Stop;
import rebus.api.plan.Unserved;
import rebus.core.live.Alert;
import rebus.core.live.DayStatistics;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;
import rebus.core.live.Trip;

class ReportTest {
    private final LiveDay planned = asDesired(
            van("van"), trip("a", 10, 20, "08:00", "08:30").maxRide(minutes(15)), trip("b", 25, 35, "08:15", "08:25"));

    @Test
    void aLateArrivalTimesTheRestAnewAndItsAlertClearsWithTheRisk() {
        LiveDay late = pickUp(planned, "a", "08:20");

        assertThat(stops(late, "van")).containsExactly("+a 08:20*", "-a 08:30", "+b 08:35", "-b 08:45");
        assertThat(alerts(late)).containsExactly("van is 10 min late for the pickup of b");
        assertThat(dropOff(late, "a", "08:20").acknowledge("a").alerts()).isEmpty();
        assertThat(late.cancel("b").alerts()).isEmpty();
        assertThat(late.at(time("08:20")).alerts()).extracting(Alert::urgency).containsExactly(Alert.Urgency.NOW);
        assertThat(dropOff(late, "a", "08:20:30").acknowledge("a").alerts())
                .extracting(Alert::urgency)
                .containsExactly(Alert.Urgency.NOTICE);
    }

    @Test
    void newWorkDoesNotMakeALateRouteLater() {
        LiveDay late = pickUp(planned, "a", "08:20");

        assertThat(late.book(trip("c", 15, 20, "08:00", "08:30")
                                .boarding(minutes(1))
                                .build())
                        .trip("c")
                        .vehicle())
                .isEmpty();
        assertThat(late.book(trip("d", 15, 20, "08:00", "08:30").build())
                        .trip("d")
                        .vehicle())
                .contains("van");
    }

    @Test
    void aSecondReportOfAStopChangesNothingUnlessItIsACorrection() {
        LiveDay live = pickUp(planned, "a", "08:20");

        assertThat(pickUp(live, "a", "08:21")).isSameAs(live);
        assertThat(stops(live.correctArrival("van", StopKind.PICKUP, "a", time("08:02")), "van"))
                .startsWith("+a 08:02*", "-a 08:12");
    }

    @Test
    void theOrderInWhichReportsComeDoesNotMatter() {
        LiveDay inOrder = dropOff(pickUp(planned, "a", "08:03"), "a", "08:14");
        LiveDay reversed = pickUp(dropOff(planned, "a", "08:14"), "a", "08:03");

        assertThat(reversed.routes()).isEqualTo(inOrder.routes());
        assertThat(reversed.trip("a").status()).isEqualTo(Trip.Status.COMPLETED);
    }

    @Test
    void aReportThatComesLateTimesTheRouteFromWhenItHappened() {
        LiveDay live = pickUp(planned.at(time("08:12")), "a", "08:04");

        assertThat(stops(live, "van")).containsExactly("+a 08:04*", "-a 08:14", "+b 08:19", "-b 08:29");
    }

    @Test
    void aDelayFreesWhatTheClockHadPresumedUnderWay() {
        LiveDay presumed = planned.at(time("08:20"));

        assertThat(presumed.trip("b").underWay()).isTrue();
        assertThat(pickUp(presumed, "a", "08:20").trip("b").underWay()).isFalse();
    }

    @Test
    void stopsThatWereDrivenInAnotherOrderAreRecordedSo() {
        LiveDay live = dropOff(pickUp(pickUp(planned, "a", "08:00"), "b", "08:15"), "a", "08:20");

        assertThat(stops(live, "van")).containsExactly("+a 08:00*", "+b 08:15*", "-a 08:20*", "-b 08:35");
    }

    @Test
    void aReportThatCannotBeTrueIsRefused() {
        LiveDay live = pickUp(planned, "a", "08:05");

        assertThat(refused(RefusedException.Kind.NOT_NOW, () -> dropOff(live, "a", "08:01")))
                .hasMessageContaining("before the pickup of a");
        refused(RefusedException.Kind.NOT_FOUND, () -> live.reportArrival("vna", StopKind.PICKUP, "b", time("08:15")));
        refused(RefusedException.Kind.NOT_FOUND, () -> live.reportArrival("van", StopKind.PICKUP, "x", time("08:15")));
    }

    @Test
    void anEarlyVehicleWaitsForTheWindow() {
        Stop pickup = pickUp(planned, "a", "07:55").trip("a").pickup().orElseThrow();

        assertThat(pickup.arrive()).contains(time("07:55"));
        assertThat(pickup.begin()).contains(time("08:00"));
    }

    @Test
    void anEarlyVehicleHasSetOutEarlyButWithinItsShift() {
        LiveDay live = live(van("van"), trip("a", 20, 30, "08:00", "08:10"));

        assertThat(pickUp(live, "a", "07:35").routes().get(0).stops().get(0).depart())
                .contains(time("07:15"));
        assertThat(pickUp(live, "a", "07:05").routes().get(0).stops().get(0).depart())
                .contains(time("07:00"));
    }

    @Test
    void afterANoShowTheVehicleDrivesOnFromThere() {
        LiveDay live = pickUp(planned.at(time("08:00")), "a", "08:00").at(time("08:05"));

        refused(RefusedException.Kind.NOT_NOW, () -> live.cancel("a"));
        LiveDay gone = live.noShow("a");
        assertThat(stops(gone, "van")).containsExactly("+b 08:20", "-b 08:30");
        assertThat(gone.plan().unserved()).extracting(Unserved::status).containsExactly(Unserved.Status.NO_SHOW);
        assertThat(gone.noShow("a")).isSameAs(gone);
    }

    @Test
    void onlyAVehicleThatSendsReportsCanBeOverdue() {
        assertThat(planned.at(time("09:00")).alerts()).isEmpty();
        assertThat(alerts(pickUp(planned, "a", "08:00").at(time("09:00"))))
                .containsExactly("van has not reported the drop-off of a, due at 08:10");
    }

    @Test
    void slowTrafficAffectsOnlyWhatIsLeftToDrive() {
        LiveDay slow = pickUp(planned, "a", "08:00").at(time("08:05")).withTrafficFactor(3);

        assertThat(stops(slow, "van")).containsExactly("+a 08:00*", "-a 08:20", "+b 08:35", "-b 09:05");
        assertThat(alerts(slow))
                .containsExactly("van keeps a aboard 5 min too long", "van is 10 min late for the pickup of b");
        assertThat(slow.withTrafficFactor(1).alerts()).isEmpty();
        assertThatThrownBy(() -> slow.withTrafficFactor(Double.NaN)).isInstanceOf(BadInputException.class);
    }

    @Test
    void actualFiguresStandBesideThePlannedOnes() {
        DayStatistics statistics =
                dropOff(pickUp(planned, "a", "08:00"), "a", "08:12").statistics();

        assertThat(statistics.planned().fleet()).containsEntry(Statistic.SERVED, 2.0);
        assertThat(statistics.actual().fleet())
                .containsEntry(Statistic.SERVED, 1.0)
                .containsEntry(Statistic.DRIVING, 22.0);
        assertThat(statistics.trips()).containsEntry(Trip.Status.COMPLETED, 1).containsEntry(Trip.Status.PLANNED, 1);
    }

    @Test
    void aReportedServiceEndsNoLaterThanTheNextReportedArrival() {
        LiveDay live = live(van("van"), trip("a", 10, 10, "08:00", "08:30").boarding(minutes(10)));

        assertThat(dropOff(pickUp(live, "a", "08:00"), "a", "08:04")
                        .trip("a")
                        .pickup()
                        .orElseThrow()
                        .depart())
                .contains(time("08:04"));
    }

    @Test
    void aLateReportOfADropOffDoesNotSendAVehicleThatStoodByBackInTime() {
        LiveDay live = live(van("van"), trip("a", 10, 20, "08:00", "08:00"))
                .at(time("09:00"))
                .book(trip("b", 30, 40, "08:00", "10:00").build());

        assertThat(stops(dropOff(live, "a", "08:12"), "van")).endsWith("+b 09:10", "-b 09:20");
    }

    @Test
    void aStartIsThatOfTheShiftPlannedNearest() {
        LiveDay split = live(
                van("van").shifts(List.of(Window.of("07:00", "12:00"), Window.of("12:00", "17:00"))),
                trip("a", 10, 20, "08:00", "08:10"),
                trip("b", 10, 20, "14:00", "14:10"));

        assertThat(outings(split.reportArrival("van", StopKind.START, null, time("13:55")), "van"))
                .containsExactly("07:50-08:30", "13:55-14:35");
        assertThat(outings(split.reportArrival("van", StopKind.START, null, time("07:55")), "van"))
                .containsExactly("07:55-08:35", "13:50-14:30");
    }
}
