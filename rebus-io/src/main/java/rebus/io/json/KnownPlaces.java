package rebus.io.json;

import static rebus.io.cells.Typed.quoted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rebus.api.day.Place;

/** The places that requests, vehicles and breaks may name. One instance serves one reading. */
public final class KnownPlaces {
    private static final Place STAND_IN = Place.builder("?").build();

    private final Map<String, Place> byId = new LinkedHashMap<>();
    private final List<Place> added = new ArrayList<>();
    private final boolean open;

    private KnownPlaces(Collection<Place> places, boolean open) {
        places.forEach(place -> byId.putIfAbsent(place.id(), place));
        this.open = open;
    }

    /** These places, named by their ids, as in a day file. */
    public static KnownPlaces only(Collection<Place> places) {
        return new KnownPlaces(places, false);
    }

    /** These, and any that is written out whole. One that has coordinates needs no id. */
    public static KnownPlaces orNew(Collection<Place> places) {
        return new KnownPlaces(places, true);
    }

    /** The new places that were met, in order. */
    public List<Place> added() {
        return List.copyOf(added);
    }

    /** The place that a field names or spells out. */
    public Place read(Field field) {
        if (open && field.node().isObject()) {
            return whole(field);
        }
        Optional<String> id = field.id();
        if (id.isPresent() && !byId.containsKey(id.get())) {
            field.fault(quoted(id.get()) + " is not among the places"
                    + (byId.isEmpty() ? "; add it to them" : field.suggestion(id.get(), byId.keySet())));
        }
        return id.map(byId::get).orElse(STAND_IN);
    }

    private Place whole(Field field) {
        Place given = DayReader.placeNamedByCoordinates(field);
        Place known = byId.putIfAbsent(given.id(), given);
        if (known == null) {
            added.add(given);
            return given;
        }
        if (given.coordinates().isPresent() && !given.coordinates().equals(known.coordinates())) {
            field.get("id")
                    .fault(quoted(given.id()) + " is already the id of a place elsewhere; give this one its own");
        }
        return known;
    }
}
