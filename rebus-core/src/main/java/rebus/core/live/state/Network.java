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
import rebus.core.binding.TravelPeriods;
import rebus.core.problem.Legs;

/** The day's places and the travel times in force: its own, under the changes that have been made to them. A drive that has been set takes that time at any hour. */
public final class Network implements TravelTimes {
    /** It is kept from command to command, as indexing thousands of places takes longer than a booking. */
    public final PlaceIndex places;

    private final TravelTimes own;
    private final double factor;
    private final Map<Long, Double> setSeconds;

    private Network(Network base, PlaceIndex places) {
        this.places = places;
        own = base.own;
        factor = base.factor;
        setSeconds = base.setSeconds;
    }

    public Network(Day day, Traffic traffic) {
        setSeconds = new HashMap<>();
        own = day.travel().between(day.places());
        factor = traffic.factor();
        TravelPeriods.Exemption isSet =
                traffic.drives().isEmpty() ? null : (from, to) -> setSeconds.containsKey(pair(from, to));
        places = new PlaceIndex(
                day.places(),
                this,
                day.traffic().isEmpty()
                        ? null
                        : new TravelPeriods(day.traffic(), day.places().size(), factor, isSet));
        for (Traffic.Drive drive : traffic.drives()) {
            setSeconds.put(
                    pair(places.indexOf(drive.from()), places.indexOf(drive.to())),
                    drive.time().toMillis() / 1000.0);
        }
    }

    /** The same between places with other setups. */
    public Network over(PlaceIndex others) {
        return new Network(this, others);
    }

    /** Without the traffic of the hour, and rounded as the engine rounds it; empty if there is no way. */
    public OptionalLong millis(String from, String to, double speedFactor) {
        return ifAnyWay(places.usual(places.indexOf(from), places.indexOf(to), speedFactor));
    }

    /** The same for a drive that leaves at a time. */
    public OptionalLong leaving(String from, String to, double speedFactor, long time) {
        return ifAnyWay(places.leaving(places.indexOf(from), places.indexOf(to), speedFactor, time));
    }

    /** The same for one that arrives by a time. */
    public OptionalLong arriving(String from, String to, double speedFactor, long time) {
        return ifAnyWay(places.arriving(places.indexOf(from), places.indexOf(to), speedFactor, time));
    }

    private static OptionalLong ifAnyWay(int millis) {
        return millis == Legs.NO_WAY ? OptionalLong.empty() : OptionalLong.of(millis);
    }

    /** The drive to a visit that follows some others. A vehicle leaves at once with riders aboard, and else just in time. */
    public long driveTo(Visit visit, List<Visit> before, double speedFactor) {
        Visit last = Visits.last(before);
        boolean leavesLater = places.periods() != null
                && visit.begin() > visit.arrive()
                && Visits.isEmptyAfter(before, before.size());
        return (leavesLater
                        ? arriving(last.place(), visit.place(), speedFactor, visit.begin())
                        : leaving(last.place(), visit.place(), speedFactor, last.depart()))
                .orElse(0);
    }

    /** The stops of a route, which have their places and times, with the drives between them. */
    public List<Visit> visitsOf(Route route, double speedFactor) {
        List<Visit> visits = new ArrayList<>();
        for (Stop stop : route.stops()) {
            Visit visit = Visit.of(stop, 0);
            visits.add(visits.isEmpty() ? visit : visit.withDrive(driveTo(visit, visits, speedFactor)));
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
