package rebus.core.binding;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Traffic;
import rebus.api.day.TravelTimes;
import rebus.api.day.Window;

/** A day's places by index, and the travel between them. The time of a drive includes the setup at its end. */
public final class PlaceIndex {
    private static final int NO_WAY = TravelPeriods.NO_WAY;

    private final List<Place> places;
    private final TravelTimes travel;
    private final @Nullable TravelPeriods periods;
    private final Map<String, Integer> indexes;

    /** By index, in milliseconds; null if no place has any. */
    private final int @Nullable [] setups;

    public PlaceIndex(List<Place> places, TravelTimes travel, @Nullable TravelPeriods periods) {
        this(places, travel, periods, new HashMap<>(2 * places.size()), setups(places, place -> 0));
        for (Place place : places) {
            indexes.put(place.id(), indexes.size());
        }
    }

    private PlaceIndex(
            List<Place> places,
            TravelTimes travel,
            @Nullable TravelPeriods periods,
            Map<String, Integer> indexes,
            int @Nullable [] setups) {
        this.places = places;
        this.travel = travel;
        this.periods = periods;
        this.indexes = indexes;
        this.setups = setups;
    }

    private static int @Nullable [] setups(List<Place> places, ToLongFunction<Place> extra) {
        int[] setups = new int[places.size()];
        boolean any = false;
        for (int index = 0; index < setups.length; index++) {
            Place place = places.get(index);
            setups[index] = (int) Math.min(NO_WAY, place.setup().toMillis() + extra.applyAsLong(place));
            any |= setups[index] > 0;
        }
        return any ? setups : null;
    }

    /** With the places' own setups and these milliseconds more. */
    PlaceIndex withExtraSetups(ToLongFunction<Place> extra) {
        return new PlaceIndex(places, travel, periods, indexes, setups(places, extra));
    }

    /**
     * With further ids, each for a place of the day but with an index of its own, so that other travel times can lead to it.
     * A drive to one has no setup.
     */
    public PlaceIndex withAliases(Map<String, String> aliases, TravelTimes extended) {
        PlaceIndex more = new PlaceIndex(new ArrayList<>(places), extended, periods, new HashMap<>(indexes), setups);
        aliases.forEach((alias, id) -> {
            more.indexes.put(alias, more.places.size());
            more.places.add(place(indexOf(id)));
        });
        return more;
    }

    public TravelTimes travel() {
        return travel;
    }

    /** Null if drives take as long at any hour. */
    public @Nullable TravelPeriods periods() {
        return periods;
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

    /** The direct drive at speed factor 1, at the time that {@link Traffic#directSeconds} says. */
    public Optional<Duration> directRide(Request request) {
        if (request.pickup().isEmpty() && request.dropoff().isPresent()) {
            return driveArriving(
                    request.from(),
                    request.to(),
                    request.desired().orElse(request.dropoff().get().closes()));
        }
        ClockTime leaving =
                request.desired().or(() -> request.pickup().map(Window::opens)).orElseGet(request::targetTime);
        return driveLeaving(request.from(), request.to(), leaving);
    }

    Optional<Duration> driveLeaving(Place from, Place to, ClockTime leaving) {
        int millis = leaving(indexOf(from.id()), indexOf(to.id()), 1, leaving.millis());
        return millis == TravelPeriods.NO_WAY ? Optional.empty() : Optional.of(Duration.ofMillis(millis));
    }

    Optional<Duration> driveArriving(Place from, Place to, ClockTime arriving) {
        int before = periods == null ? 0 : arriving(indexOf(from.id()), indexOf(to.id()), 1, arriving.millis());
        return driveLeaving(from, to, ClockTime.nearest(arriving.millis() - before));
    }

    /** The milliseconds at the end of a drive that are for parking and reaching the door. */
    public int setup(int from, int to) {
        return setups == null || from == to || from >= places.size() || to >= setups.length ? 0 : setups[to];
    }

    /** The milliseconds that a drive takes without the traffic of the hour, or {@link TravelPeriods#NO_WAY}. */
    public int usual(int from, int to, double speedFactor) {
        int drive = (int) (travel.seconds(from, to) * (1000 / speedFactor) + 0.5);
        return drive < NO_WAY ? Math.min(NO_WAY, drive + setup(from, to)) : NO_WAY;
    }

    /** Those that it takes if it leaves at a time. */
    public int leaving(int from, int to, double speedFactor, long time) {
        int usual = usual(from, to, speedFactor);
        return periods == null ? usual : periods.leaving(from, to, usual, setup(from, to), 1000 / speedFactor, time);
    }

    /** How many before a time it has to leave, to arrive by then. */
    public int arriving(int from, int to, double speedFactor, long time) {
        int usual = usual(from, to, speedFactor);
        return periods == null ? usual : periods.arriving(from, to, usual, setup(from, to), 1000 / speedFactor, time);
    }
}
