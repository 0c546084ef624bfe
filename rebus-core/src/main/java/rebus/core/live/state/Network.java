package rebus.core.live.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import rebus.api.day.Day;
import rebus.api.day.TravelTimes;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.binding.PlaceIndex;
import rebus.core.problem.Legs;

/** The day's places and the travel times in force: its own, under the traffic. */
public final class Network implements TravelTimes {
    /** It is kept from command to command, as indexing thousands of places takes longer than a booking. */
    public final PlaceIndex places;

    private final TravelTimes own;
    private final double factor;
    private final Map<Long, Double> setSeconds = new HashMap<>();

    public Network(Day day, Traffic traffic) {
        own = day.travel().between(day.places());
        factor = traffic.factor();
        places = new PlaceIndex(day.places(), this);
        for (Traffic.Drive drive : traffic.drives()) {
            setSeconds.put(
                    pair(places.indexOf(drive.from()), places.indexOf(drive.to())),
                    drive.time().toMillis() / 1000.0);
        }
    }

    /** Rounded as the engine rounds it; empty if there is no way. */
    public OptionalLong millis(String from, String to, double speedFactor) {
        double millis = seconds(places.indexOf(from), places.indexOf(to)) * (1000 / speedFactor) + 0.5;
        return millis >= Legs.NO_WAY ? OptionalLong.empty() : OptionalLong.of((long) millis);
    }

    /** The stops of a route, which have their places and times, with the drives between them. */
    public List<Visit> visitsOf(Route route, double speedFactor) {
        List<Visit> visits = new ArrayList<>();
        for (Stop stop : route.stops()) {
            String to = stop.place().orElseThrow();
            long drive = visits.isEmpty()
                    ? 0
                    : millis(Visits.last(visits).place(), to, speedFactor).orElse(0);
            visits.add(Visit.of(stop, drive));
        }
        return List.copyOf(visits);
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

    private long pair(int from, int to) {
        return (long) from * places.size() + to;
    }
}
