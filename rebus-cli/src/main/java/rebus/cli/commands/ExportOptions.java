package rebus.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import rebus.api.BadInputException;
import rebus.api.day.Day;
import rebus.api.plan.Plan;
import rebus.api.text.Spelling;
import rebus.core.Exporter;
import rebus.io.export.Export;
import rebus.io.export.ExportKind;
import rebus.io.output.AtomicFile;

/** The sheets, maps and plugins' formats that a plan is given out as. */
final class ExportOptions {
    private final Invocation invocation;

    @Option(names = "--drivers", paramLabel = "FILE", description = "Write driver sheets, as .xlsx or .csv.")
    @Nullable
    Path drivers;

    @Option(names = "--trips", paramLabel = "FILE", description = "Write the list of trips, as .xlsx or .csv.")
    @Nullable
    Path trips;

    @Option(names = "--geojson", paramLabel = "FILE", description = "Write the routes and stops as GeoJSON.")
    @Nullable
    Path routes;

    @Option(
            names = "--format",
            paramLabel = "NAME[=FILE]",
            description = "Write a plugin's format, by default under its usual name. It can be repeated.")
    List<String> formats = new ArrayList<>();

    /** A file to write, and how to make it of a plan. */
    record Target(Path file, BiFunction<OpenDay, Plan, byte[]> content) {}

    ExportOptions(Invocation invocation) {
        this.invocation = invocation;
    }

    boolean isEmpty() {
        return drivers == null && trips == null && routes == null && formats.isEmpty();
    }

    /** The files that the options name, by the usual names of their formats. One without a name goes into the folder. */
    Map<String, Target> wanted(Supplier<List<Exporter>> exporters, Path folder) {
        Map<String, Target> wanted = new LinkedHashMap<>();
        BiConsumer<ExportKind, Path> add = (kind, file) -> wanted.put(kind.fileName(), target(kind, file));
        if (drivers != null) {
            add.accept(isWorkbook(drivers) ? ExportKind.DRIVERS_XLSX : ExportKind.DRIVERS_CSV, drivers);
        }
        if (trips != null) {
            add.accept(isWorkbook(trips) ? ExportKind.TRIPS_XLSX : ExportKind.TRIPS_CSV, trips);
        }
        if (routes != null) {
            add.accept(ExportKind.ROUTES_GEOJSON, routes);
        }
        for (String format : formats) {
            String[] parts = format.split("=", 2);
            Exporter exporter = named(parts[0], exporters.get());
            Path file =
                    parts.length > 1 && !parts[1].isEmpty() ? Path.of(parts[1]) : folder.resolve(exporter.fileName());
            if (wanted.put(exporter.fileName(), target(exporter, file)) != null) {
                throw new BadInputException("--format", exporter.fileName() + " is asked for twice; keep one");
            }
        }
        return wanted;
    }

    /** Every format, in a folder. A day without coordinates gets no map. */
    Map<String, Target> all(Day day, List<Exporter> exporters, Path folder) {
        boolean canMap =
                day.places().stream().anyMatch(place -> place.coordinates().isPresent());
        Map<String, Target> all = new LinkedHashMap<>();
        for (ExportKind kind : ExportKind.values()) {
            if (canMap || kind != ExportKind.ROUTES_GEOJSON) {
                all.put(kind.fileName(), target(kind, folder.resolve(kind.fileName())));
            }
        }
        exporters.forEach(own -> all.put(own.fileName(), target(own, folder.resolve(own.fileName()))));
        return all;
    }

    /** Makes all before it writes any, so that a refusal leaves no mix of old and new files. */
    static void write(Collection<Target> targets, Plan plan, OpenDay open) {
        Map<Target, byte[]> contents = new LinkedHashMap<>();
        targets.forEach(target -> contents.put(target, target.content().apply(open, plan)));
        contents.forEach((target, content) -> AtomicFile.write(target.file(), content));
    }

    private Target target(ExportKind kind, Path file) {
        return new Target(
                file,
                (open, plan) -> Export.of(open.day, plan)
                        .roads(open.roads)
                        .product(invocation.product())
                        .bytes(kind));
    }

    private Target target(Exporter exporter, Path file) {
        return new Target(file, (open, plan) -> exporter.bytes(open.day, plan, invocation.product()));
    }

    private static Exporter named(String name, List<Exporter> exporters) {
        List<String> names = exporters.stream().map(Exporter::name).toList();
        return exporters.stream()
                .filter(exporter ->
                        exporter.name().equals(name) || exporter.fileName().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--format",
                        "no export format called \"" + name + "\" is loaded and switched on"
                                + (names.isEmpty()
                                        ? "; put its jar in the plugin folder, or use --drivers, --trips or --geojson"
                                        : ", only " + String.join(", ", names) + Spelling.suggestion(name, names))));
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
