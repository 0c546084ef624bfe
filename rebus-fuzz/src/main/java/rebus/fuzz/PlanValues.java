package rebus.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.core.Planner;
import rebus.core.Search;
import rebus.io.DayFile;
import rebus.io.PlanFile;
import rebus.io.Report;
import rebus.io.export.Export;
import rebus.io.export.ExportKind;

/** A plan with values changed. One that reads can be checked, explained, improved and exported, or is refused. */
public final class PlanValues {
    private static final Day DAY = DayFile.read(Seeds.day(), "day").day();
    private static final byte[] PLAN = PlanFile.bytes(DayValues.PLANNER.plan(DAY, Search.none()));

    private PlanValues() {}

    /** Jazzer takes longer to instrument the engine than one input may run. */
    public static void fuzzerInitialize() {
        use(PlanFile.read(PLAN, "plan"));
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        Refusable.read(() -> PlanFile.read(Edits.of(PLAN, 6, data), "plan")).ifPresent(PlanValues::use);
    }

    private static void use(Plan plan) {
        Planner planner = DayValues.PLANNER;
        RoundTrip.written(plan);
        Refusable.read(() -> planner.check(DAY, plan)).ifPresent(check -> {
            RoundTrip.written(check.plan());
            Report.of(DAY, check.plan()).broken(check.broken()).html();
            Export.of(DAY, check.plan()).bytes(ExportKind.ROUTES_GEOJSON);
        });
        Refusable.read(() -> planner.explain(DAY, plan, "r2"));
        Refusable.read(() -> planner.improve(DAY, plan, Search.none()))
                .map(improved -> planner.check(DAY, improved).broken())
                .ifPresent(broken -> RoundTrip.require(broken.isEmpty(), "the improved plan breaks " + broken));
    }
}
