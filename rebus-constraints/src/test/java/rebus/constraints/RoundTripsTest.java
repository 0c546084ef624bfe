package rebus.constraints;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import rebus.api.day.ClockTime;
import rebus.api.day.Follows;
import rebus.api.day.Window;
import rebus.api.plan.Plan;
import rebus.api.plan.Stop;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class RoundTripsTest extends PluginContract {
    private static final Follows AFTER_TWO_HOURS = Follows.of("out", Duration.ofHours(2));

    @Override
    protected Plugin plugin() {
        return new RoundTrips();
    }

    @Test
    void theTripHomeWaitsForTheStayInTheSameVanOrAnother() {
        var day = TinyDay.empty()
                .vehicle("van")
                .vehicle("car")
                .request("out", 2, 12)
                .request("home", 12, 2, home -> home.follows(AFTER_TWO_HOURS));
        Trial trial = Trial.of(plugin(), day);
        trial.route("van", "out", "out", "home", "home").assertBegins("08:02", "08:12", "10:12", "10:22");
        assertThat(boarding(trial.planned().plan(), "home")).isEqualTo(ClockTime.parse("10:12"));
        trial.route("van", "home", "home", "out", "out").assertRefused("too soon after out");
        trial.route("van", "out", "out").assertRefused("out is served without home");
    }

    @Test
    void nobodyIsTakenOutWhoCannotGetHome() {
        var day = TinyDay.empty()
                .vehicle("van")
                .request("out", 2, 12)
                .request(
                        "home",
                        12,
                        2,
                        home -> home.pickup(Window.of("19:00", "19:30")).follows(AFTER_TWO_HOURS));
        Trial.of(plugin(), day)
                .planned()
                .assertUnserved("out", "it is served only with home, for which there is no room: van would be back")
                .assertUnserved("home", "after its shift ends");
    }

    @Test
    void aStayThatTheWindowsLeaveNoTimeForIsNamed() {
        var day = TinyDay.empty()
                .vehicle("van")
                .request("out", 2, 12)
                .request(
                        "home",
                        12,
                        2,
                        home -> home.pickup(Window.of("09:00", "09:30")).follows(AFTER_TWO_HOURS));
        Trial.of(plugin(), day)
                .planned()
                .assertUnserved("out", "too soon after out")
                .assertUnserved("home", "too soon after out");
    }

    @Test
    void bothLegsHaveTheHigherPriority() {
        var day = TinyDay.empty()
                .vehicle("van")
                .request(
                        "other",
                        30,
                        60,
                        other -> other.pickup(Window.of("08:30", "08:30")).priority(1))
                .request("out", 2, 12, out -> out.pickup(Window.of("08:30", "08:30")))
                .request("home", 12, 2, home -> home.follows(AFTER_TWO_HOURS).priority(2));
        Trial.of(plugin(), day).planned().assertServed("out", "home").assertUnserved("other", "late");
    }

    private static ClockTime boarding(Plan plan, String request) {
        return plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.job().equals(Optional.of(request)))
                .findFirst()
                .flatMap(Stop::begin)
                .orElseThrow();
    }
}
