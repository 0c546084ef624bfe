package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.dropOff;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.outings;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.plan.Stop;
import rebus.core.live.LiveDay;

/** The times of stops that count as done because a later one was reported. */
class EstimateTest {
    /** Planned: +a 08:30, -a 08:54. */
    private final Request.Builder ada =
            trip("a", 10, 30, "08:00", "09:00").desired(time("08:30")).boarding(minutes(4));

    @Test
    void anEarlyReportLeavesTimeForTheServiceAndDrivesBeforeIt() {
        LiveDay live = dropOff(live(van("van"), ada), "a", "08:30");

        assertThat(stops(live, "van")).containsExactly("+a 08:06*", "-a 08:30*");
        assertThat(outings(live, "van")).containsExactly("07:56-09:00");
    }

    @Test
    void aQuickDriveIsLikelierThanAPickupBeforeItsWindow() {
        assertThat(stops(dropOff(live(van("van"), ada), "a", "08:14"), "van")).startsWith("+a 08:00*");
        assertThat(stops(dropOff(live(van("van"), ada), "a", "08:13"), "van")).startsWith("+a 07:49*");
    }

    @Test
    void betweenTwoReportsThatLeaveTooLittleTimeAllShrinkAlike() {
        LiveDay left = live(van("van"), ada).reportArrival("van", StopKind.START, null, time("08:20"));

        Stop pickup = dropOff(left, "a", "08:37").trip("a").pickup().orElseThrow();

        assertThat(List.of(pickup.arrive(), pickup.begin(), pickup.depart()))
                .containsExactly(Optional.of(time("08:25")), Optional.of(time("08:25")), Optional.of(time("08:27")));
    }

    @Test
    void aReportThatComesAfterwardsMovesTheEstimatesThatFollowIt() {
        LiveDay live =
                dropOff(live(van("van"), ada), "a", "09:30").reportArrival("van", StopKind.START, null, time("08:45"));

        assertThat(stops(live, "van")).containsExactly("+a 08:55*", "-a 09:30*");
    }

    @Test
    void aRepairThatWasNotReportedHasEndedEarlyRatherThanBegunEarly() {
        LiveDay live = live(van("van"), trip("b", 10, 30, "08:00", "12:00"))
                .at(time("07:30"))
                .forceBreak("van", pause("repair", "07:30", "07:30", 120));

        Stop repair = pickUp(live, "b", "08:10").routes().get(0).stops().get(1);

        assertThat(List.of(repair.begin(), repair.depart()))
                .containsExactly(Optional.of(time("07:30")), Optional.of(time("08:00")));
    }
}
