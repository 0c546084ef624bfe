package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.dropOff;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.outings;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.taxi;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.Request;
import rebus.api.plan.Statistic;
import rebus.core.live.LiveDay;

/** A drive to a rider who is not there, or who cancels too late, is driven all the same. */
class DetourTest {
    private final Request.Builder far = trip("far", 40, 50, "08:00", "08:00");
    private final Request.Builder near = trip("near", 10, 5, "10:00", "10:00");

    @Test
    void theDriveToANoShowCountsBeforeAndAfterTheVehicleHasDrivenOn() {
        LiveDay gone = pickUp(live(van("van"), far, near), "far", "08:00")
                .at(time("08:05"))
                .noShow("far");
        LiveDay over = dropOff(gone.at(time("10:05")), "near", "10:05");

        for (LiveDay live : List.of(gone, over)) {
            assertThat(live.plan().statistics().fleet())
                    .containsEntry(Statistic.KM, 80.0)
                    .containsEntry(Statistic.DRIVING, 80.0);
            assertThat(live.plan().cost().terms()).containsEntry("driving", 80.0);
        }
        assertThat(over.statistics().actual().fleet()).containsEntry(Statistic.KM, 75.0);
    }

    @Test
    void aVehicleThatSetOutOnlyForACancellationHasARouteAndACost() {
        LiveDay live = asDesired(van("van"), far).at(time("07:30")).cancel("far");

        assertThat(outings(live, "van")).containsExactly("07:20-07:40");
        assertThat(live.plan().cost().terms()).containsEntry("driving", 20.0);
        assertThat(asDesired(van("van"), far).at(time("07:15")).cancel("far").routes())
                .isEmpty();
    }

    @Test
    void anEmptyVehicleTurnsRoundAndTakesWorkNearWhereItSetOut() {
        LiveDay turned = live(van("van"), far).at(time("07:22")).cancel("far");

        assertThat(stops(turned.book(trip("b", 5, 10, "07:25", "07:35").build()), "van"))
                .containsExactly("+b 07:29", "-b 07:34");
        assertThat(turned.plan().statistics().fleet()).containsEntry(Statistic.KM, 4.0);
    }

    @Test
    void itDrivesOnIfItsNextStopIsSoonerReachedThatWay() {
        LiveDay live = live(van("van"), far, trip("next", 60, 55, "08:20", "08:40"))
                .at(time("07:30"))
                .cancel("far");

        assertThat(stops(live, "van")).containsExactly("+next 08:20", "-next 08:25");
        assertThat(live.plan().statistics().fleet()).containsEntry(Statistic.KM, 120.0);
    }

    @Test
    void aVehicleWithARiderAboardDoesNotTurnRound() {

        LiveDay both = live(van("van"), trip("a", 10, 40, "08:00", "08:00"), trip("b", 30, 40, "08:20", "08:20"));

        assertThat(stops(both.at(time("08:02")).cancel("b"), "van")).containsExactly("+a 08:00", "-a 08:30");
    }

    @Test
    void twoNoShowsInARowAreTwoDetours() {
        LiveDay live = asDesired(van("van"), far, trip("next", 60, 5, "09:00", "09:00"));

        LiveDay first = pickUp(live, "far", "08:00").at(time("08:05")).noShow("far");
        LiveDay both = pickUp(first, "next", "09:00").at(time("09:05")).noShow("next");

        assertThat(both.plan().statistics().fleet()).containsEntry(Statistic.KM, 120.0);
        assertThat(outings(both, "van")).containsExactly("07:20-10:05");
    }

    @Test
    void nobodyDrivesToTheDropOffOfARiderWhoHasNotBoarded() {
        LiveDay live = live(van("van"), far).at(time("08:15")).noShow("far");

        assertThat(live.plan().statistics().fleet()).containsEntry(Statistic.KM, 80.0);
    }

    @Test
    void aDetourThatWasOnlyPresumedGoesWhenAReportShowsThatTheVehicleHadNotSetOut() {
        LiveDay cancelled = live(van("van"), trip("a", 5, 10, "07:10", "07:20"), far)
                .at(time("07:40"))
                .cancel("far");

        assertThat(cancelled.plan().statistics().fleet()).containsEntry(Statistic.KM, 40.0);
        assertThat(pickUp(cancelled, "a", "07:40").plan().statistics().fleet()).containsEntry(Statistic.KM, 20.0);
    }

    @Test
    void aDriverWhoHasWaitedForANoShowDrivesOnFromThereWhateverTheClockHadPresumed() {
        LiveDay shared = live(van("van"), trip("a", 10, 40, "08:00", "08:00"), trip("b", 15, 40, "08:05", "08:30"));

        assertThat(stops(pickUp(shared, "a", "08:00").at(time("08:07")).noShow("a"), "van"))
                .containsExactly("+b 08:12", "-b 08:37");
    }

    @Test
    void aHireWhoseFirstRiderIsNotThereBeginsAtTheNext() {
        LiveDay shared = live(taxi(), trip("a", 10, 40, "08:00", "08:00"), trip("b", 15, 40, "08:05", "08:30"));

        LiveDay live = pickUp(shared, "a", "08:00").at(time("08:07")).noShow("a");

        assertThat(stops(live, "taxi-1")).containsExactly("+b 08:07", "-b 08:32");
        assertThat(live.plan().routes()).isEqualTo(live.routes());
    }

    @Test
    void aDetourBetweenStopsThatAreLongPastCountsWhereItWas() {
        LiveDay live = live(van("van"), far, near).at(time("12:00")).noShow("far");

        assertThat(live.plan().statistics().fleet()).containsEntry(Statistic.KM, 80.0);
        assertThat(stops(live, "van")).containsExactly("+near 10:00", "-near 10:05");
    }
}
