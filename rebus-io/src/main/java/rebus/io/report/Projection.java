package rebus.io.report;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;

/** Puts places on a drawing, by their coordinates or else by the {@code x} and {@code y} of a benchmark, in kilometres. */
final class Projection {
    static final int WIDTH = 1000;
    static final int HEIGHT = 800;

    private static final int MARGIN = 45;
    private static final double KM_PER_DEGREE = 111.195;
    private static final double LEAST_SPAN_KM = 0.5;

    private final @Nullable Coordinates origin;
    private final double middleEast;
    private final double middleNorth;
    private final double unitsPerKm;

    /** A point in kilometres east and north, or on the drawing. */
    record Point(double x, double y) {
        /** To a tenth of a unit, which is finer than any screen or printer shows. */
        @Override
        public String toString() {
            return Math.round(x * 10) / 10.0 + " " + Math.round(y * 10) / 10.0;
        }
    }

    private Projection(@Nullable Coordinates origin, List<Point> shown) {
        this.origin = origin;
        DoubleSummaryStatistics east = shown.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics north = shown.stream().mapToDouble(Point::y).summaryStatistics();
        middleEast = (east.getMin() + east.getMax()) / 2;
        middleNorth = (north.getMin() + north.getMax()) / 2;
        unitsPerKm = Math.min(
                (WIDTH - 2 * MARGIN) / Math.max(LEAST_SPAN_KM, east.getMax() - east.getMin()),
                (HEIGHT - 2 * MARGIN) / Math.max(LEAST_SPAN_KM, north.getMax() - north.getMin()));
    }

    /** The projection that shows these places and roads as large as it can; none if no place can be drawn. */
    static Optional<Projection> fitting(List<Place> places, List<Coordinates> roads) {
        Coordinates origin = places.stream()
                .flatMap(place -> place.coordinates().stream())
                .findFirst()
                .orElse(null);
        List<Point> shown = Stream.concat(
                        places.stream().flatMap(place -> kilometres(origin, place).stream()),
                        roads.stream()
                                .flatMap(point ->
                                        Optional.ofNullable(origin).map(own -> kilometres(own, point)).stream()))
                .toList();
        return shown.isEmpty() ? Optional.empty() : Optional.of(new Projection(origin, shown));
    }

    private static Optional<Point> kilometres(@Nullable Coordinates origin, Place place) {
        if (origin != null) {
            return place.coordinates().map(point -> kilometres(origin, point));
        }
        return place.attributes().asMap().get("x") instanceof BigDecimal x
                        && place.attributes().asMap().get("y") instanceof BigDecimal y
                ? Optional.of(new Point(x.doubleValue(), y.doubleValue()))
                : Optional.empty();
    }

    private static Point kilometres(Coordinates origin, Coordinates point) {
        // The remainder keeps a town on the date line in one piece.
        double east =
                Math.IEEEremainder(point.lon() - origin.lon(), 360) * StrictMath.cos(Math.toRadians(origin.lat()));
        return new Point(east * KM_PER_DEGREE, (point.lat() - origin.lat()) * KM_PER_DEGREE);
    }

    Optional<Point> of(Place place) {
        return kilometres(origin, place).map(this::drawn);
    }

    Optional<Point> of(Coordinates point) {
        return Optional.ofNullable(origin).map(own -> drawn(kilometres(own, point)));
    }

    private Point drawn(Point km) {
        return new Point(
                WIDTH / 2.0 + (km.x() - middleEast) * unitsPerKm, HEIGHT / 2.0 - (km.y() - middleNorth) * unitsPerKm);
    }

    double unitsPerKm() {
        return unitsPerKm;
    }
}
