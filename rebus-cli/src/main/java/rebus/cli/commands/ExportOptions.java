package rebus.cli.commands;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rebus.api.BadInputException;
import rebus.api.plan.Plan;
import rebus.io.export.Export;
import rebus.io.export.ExportKind;
import rebus.io.output.AtomicFile;

/** The sheets and maps that a plan is given out as. */
final class ExportOptions {
    @Option(names = "--drivers", paramLabel = "FILE", description = "Write driver sheets, as .xlsx or .csv.")
    @Nullable
    Path drivers;

    @Option(names = "--trips", paramLabel = "FILE", description = "Write the list of trips, as .xlsx or .csv.")
    @Nullable
    Path trips;

    @Option(names = "--geojson", paramLabel = "FILE", description = "Write the routes and stops as GeoJSON.")
    @Nullable
    Path routes;

    Map<ExportKind, Path> wanted() {
        Map<ExportKind, Path> wanted = new EnumMap<>(ExportKind.class);
        if (drivers != null) {
            wanted.put(isWorkbook(drivers) ? ExportKind.DRIVERS_XLSX : ExportKind.DRIVERS_CSV, drivers);
        }
        if (trips != null) {
            wanted.put(isWorkbook(trips) ? ExportKind.TRIPS_XLSX : ExportKind.TRIPS_CSV, trips);
        }
        if (routes != null) {
            wanted.put(ExportKind.ROUTES_GEOJSON, routes);
        }
        return wanted;
    }

    /** Makes all before it writes any, so that a refusal leaves no mix of old and new files. */
    static void write(Map<ExportKind, Path> files, Plan plan, OpenDay open) {
        Map<ExportKind, byte[]> contents = new EnumMap<>(ExportKind.class);
        files.keySet()
                .forEach(kind -> contents.put(
                        kind, Export.of(open.day, plan).roads(open.roads).bytes(kind)));
        files.forEach((kind, file) -> AtomicFile.write(file, Objects.requireNonNull(contents.get(kind))));
    }

    private static boolean isWorkbook(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".xlsx") && !name.endsWith(".csv") && !AtomicFile.isStandardOutput(file)) {
            throw new BadInputException(
                    file.toString(), "the name does not say which format to write; end it in .xlsx or .csv");
        }
        return name.endsWith(".xlsx");
    }
}
