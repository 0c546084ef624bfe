package rebus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.util.List;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.core.Planner;
import rebus.core.Plugins;
import rebus.core.Search;
import rebus.core.Settings;
import rebus.io.DayFile;
import rebus.io.Report;
import rebus.io.export.Export;
import rebus.io.export.ExportKind;

/** A day that uses every field, with values changed, on its matrix or on straight lines. One that reads can be planned. */
public final class DayValues {
    static final Planner PLANNER = Planner.of(Plugins.installed(), Settings.preset("default"));

    private static final byte[] ON_MATRIX = Seeds.day();
    private static final byte[] ON_LINES = new String(ON_MATRIX, UTF_8)
            .replaceFirst("(?s)\"travel\".*", "\"travel\": {\"detour\": 1.3, \"speedKmh\": 30}}")
            .getBytes(UTF_8);

    private DayValues() {}

    /** Jazzer takes longer to instrument the engine than one input may run. */
    public static void fuzzerInitialize() {
        use(DayFile.read(ON_MATRIX, "day").day());
    }

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        byte[] content = Edits.of(data.consumeBoolean() ? ON_MATRIX : ON_LINES, 6, data);
        Refusable.read(() -> DayFile.read(content, "day")).ifPresent(file -> use(file.day()));
    }

    private static void use(Day day) {
        RoundTrip.written(day);
        Plan plan = RoundTrip.written(
                PLANNER.plan(day, Search.standard().iterations(5).threads(1)));
        List<Reason> broken = PLANNER.check(day, plan).broken();
        RoundTrip.require(broken.isEmpty(), "the plan breaks " + broken);
        RoundTrip.require(!Report.of(day, plan).html().isEmpty(), "the report is empty");
        RoundTrip.require(Export.of(day, plan).bytes(ExportKind.DRIVERS_CSV).length > 0, "the driver sheets are empty");
    }
}
