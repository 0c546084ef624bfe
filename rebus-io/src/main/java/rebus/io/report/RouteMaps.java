package rebus.io.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.RoadPaths;
import rebus.api.day.StopKind;
import rebus.api.plan.Unserved;
import rebus.io.page.Html;
import rebus.io.report.Projection.Point;
import rebus.io.schedule.Duty;
import rebus.io.schedule.Schedule;
import rebus.io.schedule.Visit;
import rebus.io.schedule.Ways;
import rebus.io.schedule.Words;

/** One map of all routes, and a small one of each vehicle: on paper, nobody can follow one line among twenty. */
final class RouteMaps {
    private static final String VIEW = "0 0 " + Projection.WIDTH + " " + Projection.HEIGHT;
    private static final String TAXI_COLOUR = "#6b7682";
    private static final List<String> COLOURS = List.of(
            "#1f66ad", "#d9730d", "#2c8a4b", "#b8336a", "#6f4bb8", "#0f8b93", "#8a5a2b", "#8c8a14", "#d0483e",
            "#27408b");
    private static final double FINEST_STEP = 1.5;
    private static final int MOST_DOTS = 1500;

    private final Html html;
    private final Projection projection;
    private final List<Layer> layers;
    private final List<Request> missed;

    /** What is drawn in one colour: a vehicle, or all taxis. */
    private record Layer(
            String name, String colour, int firstDuty, List<List<Visit>> routes, List<List<Coordinates>> ways) {
        Stream<Visit> visits() {
            return routes.stream().flatMap(List::stream);
        }
    }

    private RouteMaps(Html html, Projection projection, List<Layer> layers, List<Request> missed) {
        this.html = html;
        this.projection = projection;
        this.layers = layers;
        this.missed = missed;
    }

    static void draw(Html html, Schedule schedule, RoadPaths roads) {
        List<Layer> layers = layers(schedule.duties(), roads);
        List<Request> missed = schedule.plan().unserved().stream()
                .filter(request -> request.status() == Unserved.Status.UNSERVED)
                .flatMap(request -> schedule.request(request.job()).stream())
                .toList();
        List<Place> places = Stream.concat(
                        layers.stream().flatMap(Layer::visits).map(Visit::place),
                        missed.stream().map(Request::from))
                .toList();
        List<Coordinates> points = layers.stream()
                .flatMap(layer -> layer.ways().stream())
                .flatMap(List::stream)
                .toList();
        html.section("map", "Map");
        Projection.fitting(places, points)
                .ifPresentOrElse(
                        projection ->
                                new RouteMaps(html, projection, layers, missed).draw(points.size() > places.size()),
                        () -> html.add(
                                "p", "There is no map, since the day's places have no coordinates.", "class", "muted"));
        html.close();
    }

    private static List<Layer> layers(List<Duty> duties, RoadPaths roads) {
        List<Layer> layers = new ArrayList<>();
        for (int index = 0; index < duties.size(); index++) {
            Duty duty = duties.get(index);
            if (!duty.isHire()) {
                String colour = COLOURS.get(layers.size() % COLOURS.size());
                layers.add(layer(duty.vehicle(), colour, index, duty.routes(), roads));
            }
        }
        List<Duty> hires = duties.stream().filter(Duty::isHire).toList();
        if (!hires.isEmpty()) {
            List<List<Visit>> routes =
                    hires.stream().flatMap(hire -> hire.routes().stream()).toList();
            layers.add(layer("Taxis", TAXI_COLOUR, duties.indexOf(hires.get(0)), routes, roads));
        }
        return layers;
    }

    private static Layer layer(String name, String colour, int firstDuty, List<List<Visit>> routes, RoadPaths roads) {
        return new Layer(
                name,
                colour,
                firstDuty,
                routes,
                routes.stream().map(route -> Ways.of(route, roads)).toList());
    }

    private void draw(boolean alongRoads) {
        html.add(
                "p",
                "Squares are depots and dots are stops"
                        + (missed.isEmpty() ? ". " : "; red rings are unserved pickups. ")
                        + (alongRoads
                                ? "Lines follow the roads; map data from OpenStreetMap is © its contributors."
                                : "Lines join the stops in order and do not follow the roads."),
                "class",
                "key");
        html.open("div", "class", "maps");
        whole();
        layers.forEach(this::small);
        html.close();
    }

    private void whole() {
        html.open("figure", "class", "whole").open("svg", "viewBox", VIEW, "role", "img", "aria-label", "All routes");
        List<Visit> visits = layers.stream().flatMap(Layer::visits).toList();
        html.open("defs");
        layers.forEach(layer -> define("way-" + layer.firstDuty(), path(layer)));
        define("all-stops", dots(visits.stream()));
        html.close();
        for (Layer layer : layers) {
            html.open("use", "href", "#way-" + layer.firstDuty(), "stroke", layer.colour());
            html.add("title", layer.name()).close();
        }
        if (visits.size() <= MOST_DOTS) {
            html.empty("use", "href", "#all-stops", "class", "dots");
        }
        depots(visits.stream(), 14);
        for (Request request : missed) {
            projection
                    .of(request.from())
                    .ifPresent(point -> html.open(
                                    "circle",
                                    "class",
                                    "missed",
                                    "cx",
                                    Math.round(point.x()),
                                    "cy",
                                    Math.round(point.y()),
                                    "r",
                                    9)
                            .add("title", request.id() + " is unserved")
                            .close());
        }
        scale();
        html.close().add("figcaption", "All routes").close();
    }

    /** Lines are as thick on a small map as on the large one. The style sheet does not reach into a copy. */
    private void define(String id, String path) {
        html.empty("path", "id", id, "d", path, "vector-effect", "non-scaling-stroke");
    }

    private void small(Layer layer) {
        html.open("figure").open("svg", "viewBox", VIEW, "role", "img", "aria-label", layer.name());
        html.empty("use", "href", "#all-stops", "class", "backdrop");
        html.empty("use", "href", "#way-" + layer.firstDuty(), "stroke", layer.colour());
        html.empty("path", "class", "dots", "d", dots(layer.visits()), "style", "stroke:" + layer.colour());
        depots(layer.visits(), 36);
        html.close().open("figcaption", "class", "name");
        html.add("a", layer.name(), "href", "#" + Lists.anchor(layer.firstDuty()));
        html.close().close();
    }

    private String path(Layer layer) {
        return IntStream.range(0, layer.routes().size())
                .mapToObj(route -> layer.ways().get(route).isEmpty()
                        ? layer.routes().get(route).stream().map(visit -> projection.of(visit.place()))
                        : layer.ways().get(route).stream().map(projection::of))
                .map(points -> line(points.flatMap(Optional::stream).toList()))
                .collect(Collectors.joining());
    }

    /** A road has far more bends than a page can show. */
    private static String line(List<Point> points) {
        StringBuilder line = new StringBuilder();
        Point drawn = null;
        for (Point point : points) {
            if (drawn == null || Math.hypot(point.x() - drawn.x(), point.y() - drawn.y()) >= FINEST_STEP) {
                line.append(drawn == null ? 'M' : 'L').append(point);
                drawn = point;
            }
        }
        return line.toString();
    }

    private String dots(Stream<Visit> visits) {
        return visits.map(Visit::place)
                .distinct()
                .limit(MOST_DOTS)
                .flatMap(place -> projection.of(place).stream())
                .map(point -> "M" + point + "h0.1")
                .collect(Collectors.joining());
    }

    private void depots(Stream<Visit> visits, int size) {
        visits.filter(visit -> visit.kind() == StopKind.START || visit.kind() == StopKind.END)
                .map(Visit::place)
                .distinct()
                .forEach(depot -> projection.of(depot).ifPresent(point -> {
                    long x = Math.round(point.x()) - size / 2;
                    long y = Math.round(point.y()) - size / 2;
                    html.open("rect", "class", "depot", "x", x, "y", y, "width", size, "height", size);
                    html.add("title", Words.place(depot)).close();
                }));
    }

    /** A bar of 1, 2 or 5 times a power of ten, at most a fifth of the map wide. */
    private void scale() {
        double most = Projection.WIDTH / 5.0 / projection.unitsPerKm();
        int power = (int) Math.floor(Math.log10(most));
        double leading = most / Math.pow(10, power);
        BigDecimal km = BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1, -power);
        long length = Math.round(km.doubleValue() * projection.unitsPerKm());
        int y = Projection.HEIGHT - 16;
        html.empty("path", "class", "scale", "d", "M20 " + (y - 6) + "v6h" + length + "v-6");
        html.add("text", km.toPlainString() + " km", "x", 28 + length, "y", y);
    }
}
