package host;

import java.nio.file.Path;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Settings;
import rebus.io.DayFile;

/** Plans the day that its argument names. */
public final class PlanDay {
    public static void main(String[] args) {
        Day day = DayFile.read(Path.of(args[0])).day();
        Settings settings = Settings.preset("default").with("search.time", "1s");
        Plan plan = Planner.of(Plugins.installed(), settings).plan(day);
        System.out.println(plan.routes().size() + " routes, " + plan.unserved().size() + " unserved, "
                + plan.cost().terms());
    }
}
