package rebus.studies.simulation;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rebus.api.day.ClockTime;
import rebus.api.day.Place;
import rebus.api.day.Traffic;
import rebus.api.day.TravelTimes;
import rebus.api.day.Vehicle;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.LiveDay;

/**
 * One vehicle's way from one stop to the next. Times are milliseconds.
 *
 * @param usualSeconds at speed factor 1, with the live day's own changes of travel times but without the hour's traffic
 * @param setup at its end, which neither speed nor traffic changes
 */
record Drive(int from, int to, double usualSeconds, double speedFactor, long setup) implements TravelTimes {
    static Drive of(LiveDay live, Route route, Stop from, Stop to, Function<Place, Duration> addedSetup) {
        String id = route.taxi().orElse(route.vehicle());
        double speed = Stream.<Vehicle>concat(live.day().vehicles().stream(), live.day().taxis().stream())
                .filter(vehicle -> vehicle.id().equals(id))
                .mapToDouble(Vehicle::speedFactor)
                .findFirst()
                .orElse(1);
        Duration usual = live.travelTime(from.place().orElseThrow(), to.place().orElseThrow())
                .orElse(Duration.ZERO);
        List<Place> places = live.day().places();
        int origin = indexOf(from, places);
        int destination = indexOf(to, places);
        Place door = places.get(destination);
        long setup = origin == destination
                ? 0
                : Math.min(
                        usual.toMillis(),
                        door.setup().plus(addedSetup.apply(door)).toMillis());
        return new Drive(origin, destination, (usual.toMillis() - setup) / 1000.0, speed, setup);
    }

    private static int indexOf(Stop stop, List<Place> places) {
        String id = stop.place().orElseThrow();
        return IntStream.range(0, places.size())
                .filter(index -> places.get(index).id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** When it arrives, if it takes this many times as long as the traffic explains. */
    long arrival(Traffic traffic, long leaving, double pace) {
        return leaving
                + setup
                + millis(traffic.secondsLeaving(this, from, to, speedFactor / pace, ClockTime.nearest(leaving)));
    }

    long departure(Traffic traffic, long arriving) {
        long parks = arriving - setup;
        return parks - millis(traffic.secondsArriving(this, from, to, speedFactor, ClockTime.nearest(parks)));
    }

    /** A road that has closed for good since the vehicle was sent does not keep it from arriving. */
    private long millis(double seconds) {
        return Math.round(1000 * (Double.isFinite(seconds) ? seconds : usualSeconds / speedFactor));
    }

    @Override
    public double seconds(int origin, int destination) {
        return usualSeconds;
    }

    @Override
    public double metres(int origin, int destination) {
        throw new UnsupportedOperationException("Traffic asks for times alone");
    }
}
