package rebus.constraints;

import java.time.Duration;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import rebus.api.day.Request;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class MaxRideTimeTest extends PluginContract {
    private static final String[] STOPS = {"ann", "bob", "bob", "ann"};

    /** Bob's trip adds 4 to ann's direct ride of 10. */
    private Trial detour(UnaryOperator<Request.Builder> ann) {
        return Trial.of(
                plugin(),
                TinyDay.empty().vehicle("van").request("ann", 0, 10, ann).request("bob", 6, 4));
    }

    private static Duration minutes(int minutes) {
        return Duration.ofMinutes(minutes);
    }

    @Override
    protected Plugin plugin() {
        return new MaxRideTime();
    }

    @Test
    void theTighterOfTwoLimitsHolds() {
        detour(ann -> ann.maxRide(minutes(14)).maxExcessRide(minutes(4)))
                .route("van", STOPS)
                .assertAllowed();
        detour(ann -> ann.maxRide(minutes(13)).maxExcessRide(minutes(9)))
                .route("van", STOPS)
                .assertRefused("ann");
        detour(ann -> ann.maxRide(minutes(99)).maxExcessRide(minutes(3)))
                .route("van", STOPS)
                .assertRefused("ann");
    }

    @Test
    void boardingAndAlightingAreNoPartOfTheRide() {
        detour(ann -> ann.maxRide(minutes(14)).boarding(minutes(5)).alighting(minutes(5)))
                .route("van", STOPS)
                .assertAllowed();
    }

    @Test
    void theConfiguredLimitIsOnlyForRequestsWithoutAny() {
        detour(ann -> ann).route("van", STOPS).assertAllowed();
        detour(ann -> ann).with("maxExcessRide", "3m").route("van", STOPS).assertRefused("ann");
        detour(ann -> ann).with("maxRide", "13m").route("van", STOPS).assertRefused("ann");
        detour(ann -> ann.maxRide(minutes(14)))
                .with("maxExcessRide", "3m")
                .route("van", STOPS)
                .assertAllowed();
    }
}
