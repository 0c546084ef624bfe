package rebus.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import rebus.api.BadInputException;
import rebus.api.Product;
import rebus.api.day.Day;
import rebus.api.day.RoadPaths;
import rebus.api.plan.Plan;
import rebus.api.plan.Reason;
import rebus.io.output.AtomicFile;
import rebus.io.report.ReportPage;
import rebus.io.schedule.Schedule;

/**
 * A plan as one HTML page that works offline and prints well. It is immutable.
 *
 * <pre>{@code
 * Report.of(day, plan).title("Monday").write(Path.of("monday.html"));
 * }</pre>
 */
public final class Report {
    private final Schedule schedule;
    private final String title;
    private final RoadPaths roads;
    private final List<Reason> broken;
    private final Product product;

    private Report(Schedule schedule, String title, RoadPaths roads, List<Reason> broken, Product product) {
        this.product = product;
        this.broken = List.copyOf(broken);
        this.schedule = schedule;
        this.title = title;
        this.roads = roads;
    }

    /**
     * The report of a plan as the planner made or checked it.
     *
     * @throws BadInputException if a stop lacks its place or a time
     */
    public static Report of(Day day, Plan plan) {
        return new Report(new Schedule(day, plan), "Plan of the day", RoadPaths.NONE, List.of(), Product.REBUS);
    }

    /** The same under this heading. */
    public Report title(String title) {
        return new Report(schedule, title, roads, broken, product);
    }

    /** The same with its map drawn along these roads, where they are known. */
    public Report roads(RoadPaths roads) {
        return new Report(schedule, title, roads, broken, product);
    }

    /** The same with the rules that checking the plan found broken, listed before all else. */
    public Report broken(List<Reason> broken) {
        return new Report(schedule, title, roads, broken, product);
    }

    /** The same as made by this program. */
    public Report product(Product product) {
        return new Report(schedule, title, roads, broken, product);
    }

    /** The page. */
    public String html() {
        return ReportPage.of(schedule, title, roads, broken, product);
    }

    /**
     * Writes the page. If that fails, a file that was there is left whole.
     *
     * @throws BadInputException if the file cannot be written
     */
    public void write(Path file) {
        AtomicFile.write(file, html().getBytes(StandardCharsets.UTF_8));
    }
}
