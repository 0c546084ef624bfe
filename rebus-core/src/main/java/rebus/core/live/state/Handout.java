package rebus.core.live.state;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Window;

/**
 * What riders and drivers have been given of the plan. What they must still be told follows from it and the routes.
 *
 * @param riders by request. One that is missing has been told nothing.
 * @param sheets by vehicle or hire
 */
public record Handout(boolean isPublished, IdMap<Told> riders, IdMap<Sheet> sheets) {
    public static final Handout NONE = new Handout(false, IdMap.of(Map.of()), IdMap.of(Map.of()));

    /** How a rider expects to go. */
    public enum Ride {
        NONE,
        FLEET,
        TAXI
    }

    /**
     * What a rider was last told.
     *
     * @param latest the end of the pickup window, or the later time at which the vehicle was then expected
     */
    public record Told(Ride ride, @Nullable Window pickup, long latest) {}

    /** A driver's sheet as it was given out. */
    public record Sheet(String driver, List<Line> lines) {}

    /**
     * A stop on a sheet.
     *
     * @param details a hash of all else that the line shows, so that no rider's data is kept twice
     */
    public record Line(StopId stop, long time, int details) {}

    public Handout with(String request, @Nullable Told told) {
        return new Handout(isPublished, riders.with(request, told), sheets);
    }

    public Handout withSheet(String vehicle, @Nullable Sheet sheet) {
        return new Handout(isPublished, riders, sheets.with(vehicle, sheet));
    }

    public Handout withPublished(boolean is) {
        return new Handout(is, riders, sheets);
    }
}
