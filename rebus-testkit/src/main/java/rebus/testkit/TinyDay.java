package rebus.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rebus.api.day.Attributes;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Taxi;
import rebus.api.day.TravelMatrix;
import rebus.api.day.Window;

/**
 * A day whose figures can be worked out in the head. It is immutable.
 *
 * <p>Its places lie along one road and are named by their mark, as in {@code km5}. A kilometre takes a minute. Vehicles have
 * four seats, and work from 08:00 to 18:00 out of {@code km0}. A request needs a seat, boards and alights in no time, and may be
 * picked up at any time in those hours.
 */
public final class TinyDay {
    private static final Window HOURS = Window.of("08:00", "18:00");
    private static final List<Load> FOUR_SEATS = List.of(Load.of("seat", 4));

    private final List<Consumer<Draft>> parts;
    private final Map<Integer, Attributes> placeAttributes;

    private TinyDay(List<Consumer<Draft>> parts, Map<Integer, Attributes> placeAttributes) {
        this.parts = parts;
        this.placeAttributes = placeAttributes;
    }

    /** With no vehicles and no requests. */
    public static TinyDay empty() {
        return new TinyDay(List.of(), Map.of());
    }

    /** With one more vehicle. */
    public TinyDay vehicle(String id) {
        return vehicle(id, Map.of());
    }

    /** With one more vehicle, which has these attributes. */
    public TinyDay vehicle(String id, Map<String, ?> attributes) {
        Attributes own = Attributes.of(attributes);
        return vehicle(id, vehicle -> vehicle.attributes(own));
    }

    /** With one more vehicle, changed in any way. */
    public TinyDay vehicle(String id, UnaryOperator<FleetVehicle.Builder> change) {
        return and(day -> day.vehicles.add(change.apply(FleetVehicle.builder(id, day.at(0), day.at(0))
                        .shifts(List.of(HOURS))
                        .layouts(FOUR_SEATS))
                .build()));
    }

    /** With one more tariff of four-seat taxis, changed in any way. */
    public TinyDay taxi(String id, UnaryOperator<Taxi.Builder> change) {
        return and(day ->
                day.taxis.add(change.apply(Taxi.builder(id).layouts(FOUR_SEATS)).build()));
    }

    /** With one more request, from one mark to another. */
    public TinyDay request(String id, int fromKm, int toKm) {
        return request(id, fromKm, toKm, Map.of());
    }

    /** With one more request, which has these attributes. */
    public TinyDay request(String id, int fromKm, int toKm, Map<String, ?> attributes) {
        Attributes own = Attributes.of(attributes);
        return request(id, fromKm, toKm, request -> request.attributes(own));
    }

    /** With one more request, changed in any way. */
    public TinyDay request(String id, int fromKm, int toKm, UnaryOperator<Request.Builder> change) {
        return and(day -> day.requests.add(
                change.apply(Request.builder(id, day.at(fromKm), day.at(toKm)).pickup(HOURS))
                        .build()));
    }

    /** With attributes for the place at a mark. */
    public TinyDay place(int km, Map<String, ?> attributes) {
        Map<Integer, Attributes> more = new HashMap<>(placeAttributes);
        more.put(km, Attributes.of(attributes));
        return new TinyDay(parts, more);
    }

    /** The day itself. */
    public Day toDay() {
        Draft draft = new Draft();
        draft.at(0);
        parts.forEach(part -> part.accept(draft));
        double[][] seconds = draft.places.keySet().stream()
                .map(from -> draft.places.keySet().stream()
                        .mapToDouble(to -> 60.0 * Math.abs(to - from))
                        .toArray())
                .toArray(double[][]::new);
        double[][] metres = Arrays.stream(seconds)
                .map(row -> Arrays.stream(row).map(time -> time / 60 * 1000).toArray())
                .toArray(double[][]::new);
        return Day.builder()
                .places(List.copyOf(draft.places.values()))
                .travel(TravelMatrix.of(seconds, metres))
                .vehicles(draft.vehicles)
                .taxis(draft.taxis)
                .requests(draft.requests)
                .build();
    }

    /** Parts are made last, since a place may get its attributes after it is first used. */
    private TinyDay and(Consumer<Draft> part) {
        return new TinyDay(Stream.concat(parts.stream(), Stream.of(part)).toList(), placeAttributes);
    }

    private final class Draft {
        final Map<Integer, Place> places = new TreeMap<>();
        final List<FleetVehicle> vehicles = new ArrayList<>();
        final List<Taxi> taxis = new ArrayList<>();
        final List<Request> requests = new ArrayList<>();

        Place at(int km) {
            return places.computeIfAbsent(
                    km,
                    unused -> Place.builder("km" + km)
                            .attributes(placeAttributes.getOrDefault(km, Attributes.NONE))
                            .build());
        }
    }
}
