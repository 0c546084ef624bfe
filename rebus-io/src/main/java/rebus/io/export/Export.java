package rebus.io.export;

import java.util.OptionalLong;
import rebus.api.BadInputException;
import rebus.api.Product;
import rebus.api.day.Day;
import rebus.api.day.RoadPaths;
import rebus.api.plan.Plan;
import rebus.io.json.Json;
import rebus.io.schedule.Schedule;

/** A plan for drivers, spreadsheets and maps. It is immutable. */
public final class Export {
    private final Schedule schedule;
    private final RoadPaths roads;
    private final Product product;
    private final OptionalLong revision;
    private final boolean twelveHours;

    private Export(Schedule schedule, RoadPaths roads, Product product, OptionalLong revision, boolean twelveHours) {
        this.revision = revision;
        this.twelveHours = twelveHours;
        this.product = product;
        this.schedule = schedule;
        this.roads = roads;
    }

    /**
     * From a plan as the planner made or checked it.
     *
     * @throws BadInputException if a stop lacks its place or a time
     */
    public static Export of(Day day, Plan plan) {
        return new Export(new Schedule(day, plan), RoadPaths.NONE, Product.REBUS, OptionalLong.empty(), false);
    }

    /** The same with its routes drawn along these roads, where they are known. */
    public Export roads(RoadPaths roads) {
        return new Export(schedule, roads, product, revision, twelveHours);
    }

    /** The same as made by this program. Workbooks and maps name it; CSV has no place for that. */
    public Export product(Product product) {
        return new Export(schedule, roads, product, revision, twelveHours);
    }

    /** The same with this revision of a live day on each page of the drivers' workbook. */
    public Export revision(long number) {
        return new Export(schedule, roads, product, OptionalLong.of(number), twelveHours);
    }

    /** The same with AM and PM in the drivers' workbook, or not. */
    public Export twelveHours(boolean wanted) {
        return new Export(schedule, roads, product, revision, wanted);
    }

    /**
     * The content of one file.
     *
     * @throws BadInputException if routes are asked of a day without coordinates
     */
    public byte[] bytes(ExportKind kind) {
        return switch (kind) {
            case DRIVERS_XLSX ->
                DriverSheets.workbook(schedule, revision, twelveHours).bytes(product);
            case DRIVERS_CSV -> DriverSheets.table(schedule).csv();
            case TRIPS_XLSX ->
                new PrintedWorkbook().addList("Trips", TripList.table(schedule)).bytes(product);
            case TRIPS_CSV -> TripList.table(schedule).csv();
            case ROUTES_GEOJSON -> Json.bytes(RouteFeatures.collection(schedule, roads, product));
        };
    }
}
