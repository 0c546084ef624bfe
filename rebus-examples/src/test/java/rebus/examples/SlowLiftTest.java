package rebus.examples;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rebus.api.day.Load;
import rebus.api.plugin.Plugin;
import rebus.testkit.PluginContract;
import rebus.testkit.TinyDay;
import rebus.testkit.Trial;

class SlowLiftTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new SlowLift();
    }

    @Override
    protected Map<String, List<?>> attributes() {
        return Map.of("liftTime", List.of("2m", "30s"));
    }

    @Test
    void theLiftTakesItsTimeForAWheelchairAlone() {
        var day = TinyDay.empty()
                .vehicle("lift", Map.of("liftTime", "4m"))
                .vehicle("ramp")
                .request("ann", 2, 5, ann -> ann.needs(Load.of("wheelchair", 1)))
                .request("bob", 6, 9);
        Trial trial = Trial.of(new SlowLift(), day);
        trial.route("ramp", "ann", "ann", "bob", "bob").assertBegins("08:02", "08:05", "08:06", "08:09");
        trial.route("lift", "ann", "ann", "bob", "bob").assertBegins("08:02", "08:09", "08:14", "08:17");
    }
}
