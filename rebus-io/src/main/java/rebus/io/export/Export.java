package rebus.io.export;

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

    private Export(Schedule schedule, RoadPaths roads, Product product) {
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
        return new Export(new Schedule(day, plan), RoadPaths.NONE, Product.REBUS);
    }

    /** The same with its routes drawn along these roads, where they are known. */
    public Export roads(RoadPaths roads) {
        return new Export(schedule, roads, product);
    }

    /** The same as made by this program. Workbooks and maps name it; CSV has no place for that. */
    public Export product(Product product) {
        return new Export(schedule, roads, product);
    }

    /**
     * The content of one file.
     *
     * @throws BadInputException if routes are asked of a day without coordinates
     */
    public byte[] bytes(ExportKind kind) {
        return switch (kind) {
            case DRIVERS_XLSX -> DriverSheets.workbook(schedule).bytes(product);
            case DRIVERS_CSV -> DriverSheets.table(schedule).csv();
            case TRIPS_XLSX ->
                new PrintedWorkbook().addList("Trips", TripList.table(schedule)).bytes(product);
            case TRIPS_CSV -> TripList.table(schedule).csv();
            case ROUTES_GEOJSON -> Json.bytes(RouteFeatures.collection(schedule, roads, product));
        };
    }
}
