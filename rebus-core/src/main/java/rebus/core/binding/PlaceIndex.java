package rebus.core.binding;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Traffic;
import rebus.api.day.TravelTimes;

/** A day's places by index, and the travel between them. */
public final class PlaceIndex {
    private final List<Place> places;
    private final TravelTimes travel;
    private final Traffic traffic;
    private final Map<String, Integer> indexes;

    public PlaceIndex(List<Place> places, TravelTimes travel) {
        this(places, travel, Traffic.NONE);
    }

    public PlaceIndex(List<Place> places, TravelTimes travel, Traffic traffic) {
        this.traffic = traffic;
        this.places = places;
        this.travel = travel;
        indexes = new HashMap<>(2 * places.size());
        for (Place place : places) {
            indexes.put(place.id(), indexes.size());
        }
    }

    /** With further ids, each for a place of the day but with an index of its own, so that other travel times can lead to it. */
    public PlaceIndex withAliases(Map<String, String> aliases, TravelTimes extended) {
        PlaceIndex more = new PlaceIndex(new ArrayList<>(places), extended);
        aliases.forEach((alias, id) -> {
            more.indexes.put(alias, more.places.size());
            more.places.add(place(indexOf(id)));
        });
        return more;
    }

    public TravelTimes travel() {
        return travel;
    }

    public int size() {
        return places.size();
    }

    public Place place(int index) {
        return places.get(index);
    }

    public Optional<Place> find(String placeId) {
        return Optional.ofNullable(indexes.get(placeId)).map(places::get);
    }

    public int indexOf(String placeId) {
        Integer index = indexes.get(placeId);
        if (index == null) {
            throw new IllegalArgumentException("\"" + placeId + "\" is not a place of this day");
        }
        return index;
    }

    /** The direct drive at speed factor 1. */
    public Optional<Duration> directRide(Request request) {
        return duration(traffic.directSeconds(
                travel, indexOf(request.from().id()), indexOf(request.to().id()), request));
    }

    Optional<Duration> driveLeaving(Place from, Place to, ClockTime leaving) {
        return duration(traffic.secondsLeaving(travel, indexOf(from.id()), indexOf(to.id()), 1, leaving));
    }

    Optional<Duration> driveArriving(Place from, Place to, ClockTime arriving) {
        return duration(traffic.secondsArriving(travel, indexOf(from.id()), indexOf(to.id()), 1, arriving));
    }

    /** A drive that outlasts any day counts as no way. */
    private static Optional<Duration> duration(double seconds) {
        double millis = 1000 * seconds;
        return millis > ClockTime.LAST.millis() ? Optional.empty() : Optional.of(Duration.ofMillis(Math.round(millis)));
    }
}
