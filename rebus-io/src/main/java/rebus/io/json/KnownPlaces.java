package rebus.io.json;

import static rebus.io.cells.Typed.quoted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import rebus.api.day.Place;

/** The places that requests, vehicles and breaks may name. One instance serves one reading. */
public final class KnownPlaces {
    private static final Place STAND_IN = Place.builder("?").build();

    /** A booking names two places, and an index of thousands would cost more than all the rest of reading it. */
    private static final int LOOKUPS_WITHOUT_INDEX = 8;

    private final Collection<Place> given;
    private final Map<String, Place> byId = new LinkedHashMap<>();
    private final List<Place> added = new ArrayList<>();
    private final boolean open;
    private int lookups;

    private KnownPlaces(Collection<Place> places, boolean open) {
        this.given = List.copyOf(places);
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
        Optional<Place> place = id.flatMap(this::find);
        if (id.isPresent() && place.isEmpty()) {
            Set<String> ids = index().keySet();
            field.fault(quoted(id.get()) + " is not among the places"
                    + (ids.isEmpty() ? "; add it to them" : field.suggestion(id.get(), ids)));
        }
        return place.orElse(STAND_IN);
    }

    private Optional<Place> find(String id) {
        return ++lookups > LOOKUPS_WITHOUT_INDEX
                ? Optional.ofNullable(index().get(id))
                : all().filter(place -> place.id().equals(id)).findFirst();
    }

    private Map<String, Place> index() {
        if (byId.isEmpty()) {
            all().forEach(place -> byId.putIfAbsent(place.id(), place));
        }
        return byId;
    }

    private Stream<Place> all() {
        return Stream.concat(given.stream(), added.stream());
    }

    private Place whole(Field field) {
        Place spelt = DayReader.placeNamedByCoordinates(field);
        Place known = find(spelt.id()).orElse(null);
        if (known == null) {
            added.add(spelt);
            if (!byId.isEmpty()) {
                byId.put(spelt.id(), spelt);
            }
            return spelt;
        }
        if (spelt.coordinates().isPresent() && !spelt.coordinates().equals(known.coordinates())) {
            field.get("id")
                    .fault(quoted(spelt.id()) + " is already the id of a place elsewhere; give this one its own");
        }
        return known;
    }
}
