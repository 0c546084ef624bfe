package rebus.fuzz;

import java.util.Arrays;
import java.util.List;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.PlanFile;
import rebus.io.Report;
import rebus.io.export.Export;
import rebus.io.export.ExportKind;

/** What must hold for any day that was read. */
final class RoundTrip {
    static final Planner PLANNER = Planner.of(Plugins.installed(), Settings.preset("default"));

    private RoundTrip() {}

    /** The day and its plan are written and read back unchanged, and the plan breaks no rule that it could have kept. */
    static void of(Day day, Planner planner) {
        byte[] dayFile = DayFile.bytes(day);
        require(
                Arrays.equals(
                        dayFile, DayFile.bytes(DayFile.read(dayFile, "day").day())),
                "the day changed");
        Plan plan = planner.plan(day, Search.standard().iterations(20).threads(1));
        Plan back = PlanFile.read(PlanFile.bytes(plan), "plan");
        require(back.routes().equals(plan.routes()), "the routes changed");
        List<Reason> broken = planner.check(day, back).broken();
        require(broken.isEmpty(), "the plan breaks " + broken);
        require(!Report.of(day, plan).html().isEmpty(), "the report is empty");
        require(Export.of(day, plan).bytes(ExportKind.DRIVERS_CSV).length > 0, "the driver sheets are empty");
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
