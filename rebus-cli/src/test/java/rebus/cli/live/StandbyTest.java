package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.SETTINGS;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.outings;
import static rebus.cli.live.Town.pause;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.List;
import org.junit.jupiter.api.Test;
import rebus.api.day.Break;
import rebus.api.day.StopKind;
import rebus.core.Planner;
import rebus.core.live.LiveDay;

/** Breaks on a live day: at the next stop, off the road, or had while standing by. */
class StandbyTest {
    private final Break lunch = pause("lunch", "11:30", "12:00", 30);

    @Test
    void lunchMovesToTheNextStopWhenTheTripBeforeItGoes() {
        LiveDay live = live(
                        van("van").breaks(List.of(lunch)),
                        trip("a", 10, 20, "10:00", "10:20"),
                        trip("b", 20, 10, "11:55", "12:05"))
                .confirm()
                .at(time("08:00"));

        for (LiveDay after : List.of(
                live.cancel("a"),
                live.changeRequest(trip("a", 10, 20, "14:00", "14:20").build()))) {
            assertThat(stops(after, "van")).startsWith("lunch 11:30", "+b 12:00");
            assertThat(after.alerts()).isEmpty();
        }
    }

    @Test
    void anIdleVehicleHasHadItsLunchOffTheRoad() {
        LiveDay live = live(van("van").breaks(List.of(lunch)))
                .at(time("15:00"))
                .book(trip("a", 10, 20, "16:00", "16:10").build());

        assertThat(outings(live, "van")).containsExactly("15:50-16:30");
    }

    @Test
    void butARequiredOneIsInItsRoute() {
        LiveDay live = live(van("van")
                        .breaks(List.of(lunch.toBuilder().required(true).build())))
                .at(time("15:00"));

        assertThat(stops(live.book(trip("a", 10, 20, "16:00", "16:10").build()), "van"))
                .startsWith("lunch 12:00", "+a 16:00");
    }

    @Test
    void aRouteThatGoesOnAfterStandingByShowsTheBreakThere() {
        LiveDay morning = live(van("van").breaks(List.of(lunch)), trip("a", 10, 20, "08:00", "08:00"));
        LiveDay live = morning.at(time("12:05"))
                .book(trip("b", 20, 30, "12:05", "12:10").build());

        assertThat(stops(morning, "van")).containsExactly("+a 08:00", "-a 08:10");
        assertThat(stops(live, "van")).endsWith("lunch 11:30", "+b 12:05", "-b 12:15");
        assertThat(Planner.of(PLUGINS, SETTINGS).check(live.day(), live.plan()).broken())
                .isEmpty();
    }

    @Test
    void soDoesOneWhoseEndIsReportedAfterIt() {
        LiveDay back = live(van("van").breaks(List.of(lunch)), trip("a", 10, 20, "08:00", "08:00"))
                .at(time("16:00"))
                .reportArrival("van", StopKind.END, null, time("16:00"));

        assertThat(stops(back, "van")).endsWith("-a 08:10*", "lunch 11:30*");
    }

    @Test
    void aDelayBringsABreakIntoTheRouteThatWasToFollowIt() {
        LiveDay live = live(
                van("van").breaks(List.of(lunch)),
                trip("a", 10, 20, "11:00", "11:40").desired(time("11:00")));

        assertThat(stops(live, "van")).doesNotContain("lunch 11:30");
        assertThat(stops(pickUp(live, "a", "11:40"), "van")).endsWith("-a 11:50", "lunch 11:50");
    }
}
