package rebus.core.travel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rebus.api.BadInputException;
import rebus.api.Fault;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.TravelMatrix;
import rebus.api.day.TravelTimes;

/** Extends a matrix to a longer list of places, asking the source for the new rows and columns alone. */
public final class MatrixFetch {
    /** Seconds and metres, in the source's answer and in the matrix, and half as much again to work in. */
    private static final double BYTES_PER_CELL = 2 * 2 * Double.BYTES * 1.5;

    private static final String CUT_OFF =
            "no road leads both to it and from it; check its coordinates, and that the map holds the way there";

    private final OpenSource source;
    private final Day day;
    private final TravelMatrix known;
    private final List<Place> places;
    private final PlaceFaults faults;

    /** By id, the places that the source cannot use. */
    private final Map<String, Fault> offRoad = new LinkedHashMap<>();

    public MatrixFetch(OpenSource source, Day day, TravelMatrix known, List<Place> places) {
        this.source = source;
        this.day = day;
        this.known = known;
        this.places = places;
        faults = new PlaceFaults(day);
    }

    /** One rider's place must not stop a whole day, so where it is off the roads or cut off there is only a warning. */
    public TravelMatrix run(Consumer<Fault> warnings) {
        if (places.size() == known.size()) {
            return known;
        }
        requireCoordinates();
        requireMemory();
        TravelTimes fetched = fetch();
        TravelMatrix matrix = source.guarded(() -> known.extended(places.size(), fetched));
        judge(new Islands(places, matrix, known.size()), warnings);
        return matrix;
    }

    private void requireCoordinates() {
        for (Place place : places) {
            if (place.coordinates().isEmpty()) {
                faults.add(place.id(), "it has no coordinates, which " + source.name() + " needs; give lat and lon");
            }
        }
        faults.throwIfAny();
    }

    private void requireMemory() {
        double bytes = BYTES_PER_CELL * (Math.pow(places.size(), 2) - Math.pow(known.size(), 2));
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(
                    "places",
                    "road times between " + places.size()
                            + " places need more memory than there is; plan fewer at a time,"
                            + " or give more, as in JAVA_OPTS=-Xmx" + (long) Math.ceil(bytes / (1 << 30)) + "g");
        }
    }

    /** A source names the places that it cannot use, though perhaps not all at once, so it is asked again without them. */
    private TravelTimes fetch() {
        // Faults in opening are about settings; only those that follow are about places.
        source.network();
        while (true) {
            try {
                return new NewCells(source, places, known.size(), offRoad.keySet());
            } catch (BadInputException refusal) {
                leaveOut(refusal);
            }
        }
    }

    private void leaveOut(BadInputException refusal) {
        Set<String> ids = places.stream().map(Place::id).collect(Collectors.toSet());
        int before = offRoad.size();
        List<Fault> others = new ArrayList<>();
        for (Fault fault : refusal.faults()) {
            if (ids.contains(fault.place())) {
                offRoad.putIfAbsent(fault.place(), faults.about(fault.place(), fault.message()));
            } else {
                others.add(fault);
            }
        }
        if (!others.isEmpty()
                || offRoad.size() == before
                || 2 * offRoad.size() > places.size()
                || indispensable().anyMatch(place -> offRoad.containsKey(place.id()))) {
            throw new BadInputException(
                    Stream.concat(others.stream(), offRoad.values().stream()).toList());
        }
    }

    /** Places that are added to a day, or else those to which its vehicles must go. */
    private Stream<Place> indispensable() {
        if (known.size() > 0) {
            return places.stream().skip(known.size());
        }
        Stream<Place> breaks = day.vehicles().stream()
                .flatMap(vehicle -> vehicle.breaks().stream())
                .flatMap(pause -> pause.place().stream());
        return Stream.concat(depots().stream(), breaks);
    }

    private Set<Place> depots() {
        return day.vehicles().stream()
                .flatMap(vehicle -> vehicle.depots().stream())
                .collect(Collectors.toSet());
    }

    /** An added place that is cut off is refused. So is a depot, if no other can serve anybody either. */
    private void judge(Islands islands, Consumer<Fault> warnings) {
        if (known.size() > 0) {
            islands.places().forEach(place -> faults.add(place.id(), CUT_OFF));
            faults.throwIfAny();
            return;
        }
        Set<Place> depots = depots();
        List<Place> cutOff = islands.cutOff(depots);
        if (!islands.canServeFrom(depots)) {
            cutOff.stream().filter(depots::contains).forEach(depot -> faults.add(depot.id(), CUT_OFF));
            faults.throwIfAny();
        }
        offRoad.values().forEach(warnings);
        cutOff.stream()
                .filter(place -> !offRoad.containsKey(place.id()))
                .forEach(place -> warnings.accept(faults.about(place.id(), CUT_OFF)));
    }
}
