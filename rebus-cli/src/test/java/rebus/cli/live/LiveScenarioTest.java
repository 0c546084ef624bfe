package rebus.cli.live;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.cli.live.Town.PLUGINS;
import static rebus.cli.live.Town.SEARCH;
import static rebus.cli.live.Town.SETTINGS;
import static rebus.cli.live.Town.alerts;
import static rebus.cli.live.Town.asDesired;
import static rebus.cli.live.Town.live;
import static rebus.cli.live.Town.minutes;
import static rebus.cli.live.Town.pickUp;
import static rebus.cli.live.Town.place;
import static rebus.cli.live.Town.stops;
import static rebus.cli.live.Town.time;
import static rebus.cli.live.Town.trip;
import static rebus.cli.live.Town.van;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.day.Request;
import rebus.api.day.Window;
import rebus.api.plan.Reason;
import rebus.core.live.LiveDay;
import rebus.core.live.Reassignment;

/** The live cases among the faults that users of other solvers have reported. */
class LiveScenarioTest {
    @Test
    void aCancellationThatTakesAwayAShortCutSucceedsAndRaisesAnAlert() {
        LiveDay live = asDesired(
                        van("van"),
                        trip("b", 10, 10, "08:10", "08:10"),
                        trip("c", 0, 20, "08:00", "08:00").dropoff(Window.of("08:00", "08:25")))
                .withTravelTime("0", "20", minutes(30));
        assertThat(live.alerts()).isEmpty();

        LiveDay cancelled = live.cancel("b");

        assertThat(stops(cancelled, "van")).containsExactly("+c 08:00", "-c 08:30");
        assertThat(alerts(cancelled)).containsExactly("van is 5 min late for the drop-off of c");
    }

    @Test
    void aRiderAboardStillCountsInEveryRuleAndCost() {
        Request aboard =
                trip("a", 10, 30, "08:00", "08:00").maxRide(minutes(25)).build();
        Request detour = trip("b", 5, 30, "08:05", "08:10").build();
        LiveDay planned = asDesired(van("van"), aboard);
        LiveDay live = pickUp(planned.at(time("08:00")), "a", "08:00");

        assertThat(live.book(detour).trip("b").reasons())
                .extracting(Reason::message)
                .containsExactly("van would keep a aboard 5 min too long");
        Request.Builder onTheWay = trip("c", 15, 30, "08:05", "08:10");
        assertThat(live.book(onTheWay.needs(Load.of("seat", 3)).build())
                        .trip("c")
                        .vehicle())
                .isPresent();
        assertThat(live.book(onTheWay.needs(Load.of("seat", 4)).build())
                        .trip("c")
                        .vehicle())
                .isEmpty();
        assertThat(live.plan().cost()).isEqualTo(planned.plan().cost());
    }

    @Test
    void aTripHasTheSameLimitsWheneverItIsBooked() {
        Request request =
                trip("a", 10, 30, "15:00", "15:30").maxExcessRide(minutes(5)).build();

        LiveDay early = live(van("van")).at(time("08:00")).book(request);
        LiveDay late = live(van("van")).at(time("14:00")).book(request);

        assertThat(late.trip("a").request()).isEqualTo(early.trip("a").request());
        assertThat(late.routes()).isEqualTo(early.routes()).hasSize(1);
    }

    @Test
    void aRiderChangesVehicleOnlyForAGainAboveTheThreshold() {
        // The nearer van saves 10 minutes of driving.
        LiveDay live = live(van("far"), trip("a", 10, 20, "09:00", "09:30"))
                .addVehicle(van("near").start(place(10)).build());

        assertThat(live.configure(PLUGINS, SETTINGS.with("live.leastGain", "11"))
                        .replan(SEARCH)
                        .movedSince(live))
                .isEmpty();
        LiveDay replanned =
                live.configure(PLUGINS, SETTINGS.with("live.leastGain", "9")).replan(SEARCH);
        assertThat(replanned.movedSince(live)).extracting(Reassignment::to).containsExactly(Optional.of("near"));
        assertThat(replanned.trip("a").vehicleChanges()).isOne();
        assertThat(replanned.replan(SEARCH)).isSameAs(replanned);
    }
}
