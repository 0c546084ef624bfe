package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.promised;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import rebus.api.day.Day;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plan.Stop;
import rebus.core.Settings;
import rebus.core.live.Alert;
import rebus.core.live.LiveDay;

/** Promises and alerts where delays are planned for. */
class RiskTest {
    private static final Settings DEFAULT = Town.PLUGINS.preset("default");

    @Test
    void aPromiseIsCentredAfterAShortDrive() {
        assertThat(promiseAfterDriveOf(5, DEFAULT)).isEqualTo(Window.of("09:50", "10:10"));
    }

    @Test
    void andLiesLaterAfterALongOne() {
        // One drive of 30 minutes in a hundred takes more than 46.6.
        assertThat(promiseAfterDriveOf(30, DEFAULT)).isEqualTo(Window.of("09:57", "10:17"));
        assertThat(promiseAfterDriveOf(60, DEFAULT)).isEqualTo(Window.of("10:00", "10:20"));
        assertThat(promiseAfterDriveOf(60, DEFAULT.with("objectives.delay-risk.weight", "0")))
                .isEqualTo(Window.of("09:50", "10:10"));
    }

    @Test
    void aRiskIsToldBeforeItIsAMiss() {
        LiveDay live = open(DEFAULT, trip("ann", 0, 30, "09:00", "09:20").dropoff(Window.of("09:00", "09:45")));
        assertThat(live.alerts()).isEmpty();

        // 30 minutes to drive and 32 left: 1 - Φ((ln(32 / 30) + 0.0196) / 0.198).
        LiveDay tight = pickUp(live.at(time("09:13")), "ann", "09:13");
        assertThat(alerts(tight)).containsExactly("van runs a 34% risk of being late for the drop-off of ann");
        assertThat(tight.alerts().get(0).kind()).isEqualTo(Alert.Kind.AT_RISK);
        assertThat(tight.plan().routes().get(0).stops())
                .extracting(Stop::onTimeChance)
                .containsExactly(
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        OptionalDouble.of(0.665),
                        OptionalDouble.empty());

        LiveDay late = pickUp(live.at(time("09:18")), "ann", "09:18");
        assertThat(late.alerts()).extracting(Alert::kind).containsOnly(Alert.Kind.LATE);
    }

    @Test
    void aReportSettlesTheDelaySoFar() {
        // Its shift leaves the van no time to set out early.
        Day day = Town.day(
                van("van").shifts(List.of(Window.of("08:05", "18:00"))),
                trip("ann", 55, 60, "09:00", "09:00").dropoff(Window.of("09:00", "09:10")));
        LiveDay live = LiveDay.open(day, Town.PLUGINS, DEFAULT, Town.SEARCH);
        assertThat(live.alerts()).as("while it is far off").isEmpty();
        assertThat(live.at(time("08:50")).alerts()).extracting(Alert::kind).containsExactly(Alert.Kind.AT_RISK);

        assertThat(pickUp(live.at(time("09:00")), "ann", "09:00").alerts()).isEmpty();
    }

    private static Window promiseAfterDriveOf(int minutes, Settings settings) {
        Request.Builder ann = Request.builder("ann", place(minutes), place(0))
                .pickup(Window.of("09:00", "12:00"))
                .desired(time("10:00"));
        return promised(
                open(settings.with("objectives.deviation.weight", "1"), ann).confirm(), "ann");
    }

    private static LiveDay open(Settings settings, Request.Builder request) {
        return LiveDay.open(Town.day(van("van"), request), Town.PLUGINS, settings, Town.SEARCH);
    }
}
