package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.refused;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import org.junit.jupiter.api.Test;
import rebus.api.BadInputException;
import rebus.api.day.Request;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;
import rebus.core.live.RefusedException;

/** A dispatcher's word that a vehicle is running late. */
class DelayTest {
    private final LiveDay planned =
            asDesired(van("van"), trip("a", 10, 20, "08:00", "08:05"), trip("b", 25, 35, "08:15", "08:20"));

    @Test
    void theStopsToComeAreThatMuchLaterAndTheirAlertsAreOneItem() {
        LiveDay late = planned.at(time("07:55")).reportDelay("van", minutes(20));

        assertThat(stops(late, "van")).containsExactly("+a 08:20", "-a 08:30", "+b 08:35", "-b 08:45");
        assertThat(late.alerts())
                .extracting(Alert::cause)
                .hasSize(2)
                .containsOnly(late.alerts().get(0).cause());
    }

    @Test
    void aFewSecondsRaiseNoAlert() {
        assertThat(pickUp(planned, "a", "08:05:01").alerts()).noneMatch(alert -> alert.kind() == Alert.Kind.LATE);
        assertThat(pickUp(planned, "a", "08:05:20").alerts()).anyMatch(alert -> alert.kind() == Alert.Kind.LATE);
    }

    @Test
    void aDelayOutlivesTheLastTripOfItsRoute() {
        LiveDay late = live(van("van"), trip("a", 10, 20, "09:00", "09:05"))
                .at(time("07:30"))
                .reportDelay("van", minutes(40));
        Request other = trip("b", 10, 20, "09:00", "09:05").build();
        LiveDay empty = late.cancel("a");

        assertThat(late.replan(Town.SEARCH).alerts()).extracting(Alert::kind).contains(Alert.Kind.LATE);
        assertThat(empty.routes()).isEmpty();
        assertThat(empty.book(other).trip("b").vehicle()).isEmpty();
        assertThat(empty.reportDelay("van", minutes(0)).book(other).trip("b").vehicle())
                .contains("van");
        assertThat(empty.undo(late, empty).day().routes()).isEqualTo(late.routes());
    }

    @Test
    void aStopThatTheClockHadPresumedIsStillToComeButNotOneThatWasReported() {
        assertThat(stops(planned.at(time("08:05")).reportDelay("van", minutes(10)), "van"))
                .startsWith("+a 08:10");
        assertThat(stops(pickUp(planned.at(time("08:05")), "a", "08:00").reportDelay("van", minutes(10)), "van"))
                .startsWith("+a 08:00*", "-a 08:20");
    }

    @Test
    void itReplacesWhatWasSaidBefore() {
        LiveDay start = planned.at(time("07:55"));
        LiveDay late = start.reportDelay("van", minutes(20));

        assertThat(late.reportDelay("van", minutes(20))).isSameAs(late);
        assertThat(late.reportDelay("van", minutes(5)).routes())
                .isEqualTo(start.reportDelay("van", minutes(5)).routes());
        assertThat(late.reportDelay("van", minutes(0)).routes()).isEqualTo(start.routes());
    }

    @Test
    void theNextReportEndsIt() {
        assertThat(pickUp(planned.at(time("07:55")).reportDelay("van", minutes(20)), "a", "08:01")
                        .alerts())
                .isEmpty();
    }

    @Test
    void noPromiseIsMadeThatTheDelayRulesOut() {
        LiveDay late = planned.at(time("07:30")).reportDelay("van", minutes(20));
        Request early = trip("c", 5, 10, "07:45", "07:50").build();

        assertThat(planned.at(time("07:30")).book(early).trip("c").vehicle()).contains("van");
        assertThat(late.book(early).trip("c").vehicle()).isEmpty();
    }

    @Test
    void itNeedsAVehicleWithAStopToCome() {
        refused(RefusedException.Kind.NOT_FOUND, () -> planned.reportDelay("vna", minutes(5)));
        refused(RefusedException.Kind.NOT_NOW, () -> planned.at(time("12:00")).reportDelay("van", minutes(5)));
        assertThatThrownBy(() -> planned.reportDelay("van", minutes(-1))).isInstanceOf(BadInputException.class);
    }
}
