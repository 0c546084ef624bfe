package rebus.core.live.moment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import rebus.api.day.Day;
import rebus.api.day.Place;
import rebus.api.day.TravelTimes;
import rebus.core.live.state.Traffic;
import rebus.core.problem.Legs;

/** The travel times in force: the day's own, under the traffic. */
public final class Network implements TravelTimes {
    private final List<Place> places;
    private final Map<String, Integer> indexes;
    private final TravelTimes own;
    private final double factor;
    private final Map<Long, Double> setSeconds = new HashMap<>();

    Network(Day day, Traffic traffic) {
        places = day.places();
        indexes = new HashMap<>(2 * places.size());
        places.forEach(place -> indexes.put(place.id(), indexes.size()));
        own = day.travel().between(places);
        factor = traffic.factor();
        for (Traffic.Drive drive : traffic.drives()) {
            setSeconds.put(
                    pair(indexOf(drive.from()), indexOf(drive.to())),
                    drive.time().toMillis() / 1000.0);
        }
    }

    public Optional<Place> place(String id) {
        return Optional.ofNullable(indexes.get(id)).map(places::get);
    }

    /** Rounded as the engine rounds it; empty if there is no way. */
    public OptionalLong millis(String from, String to, double speedFactor) {
        double millis = seconds(indexOf(from), indexOf(to)) * (1000 / speedFactor) + 0.5;
        return millis >= Legs.NO_WAY ? OptionalLong.empty() : OptionalLong.of((long) millis);
    }

    @Override
    public double seconds(int from, int to) {
        Double set = setSeconds.isEmpty() ? null : setSeconds.get(pair(from, to));
        return set != null ? set : factor * own.seconds(from, to);
    }

    @Override
    public double metres(int from, int to) {
        return own.metres(from, to);
    }

    public int indexOf(String place) {
        Integer index = indexes.get(place);
        if (index == null) {
            throw Refuse.unknown("place", place, places.stream().map(Place::id));
        }
        return index;
    }

    private long pair(int from, int to) {
        return (long) from * places.size() + to;
    }
}
