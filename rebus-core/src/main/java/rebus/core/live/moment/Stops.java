package rebus.core.live.moment;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.state.Itinerary;

/** Questions about the stops of a live route, all of which have their places and times. Times are milliseconds. */
public final class Stops {
    private Stops() {}

    public static long arrive(Stop stop) {
        return stop.arrive().orElseThrow().millis();
    }

    public static long begin(Stop stop) {
        return stop.begin().orElseThrow().millis();
    }

    public static long depart(Stop stop) {
        return stop.depart().orElseThrow().millis();
    }

    public static long service(Stop stop) {
        return depart(stop) - begin(stop);
    }

    public static String place(Stop stop) {
        return stop.place().orElseThrow();
    }

    public static String job(Stop stop) {
        return stop.job().orElseThrow();
    }

    public static boolean isRider(Stop stop) {
        return stop.kind() == StopKind.PICKUP || stop.kind() == StopKind.DROPOFF;
    }

    static boolean isOf(Stop stop, String job) {
        return job.equals(stop.job().orElse(null));
    }

    /** What tells a stop from the others of its route. */
    public static String key(Stop stop) {
        return stop.kind() + stop.job().map(job -> " " + job).orElse("");
    }

    public static String inWords(StopKind kind, @Nullable String job) {
        return switch (kind) {
            case START -> "the start";
            case PICKUP -> "the pickup of " + job;
            case DROPOFF -> "the drop-off of " + job;
            case BREAK -> "the break " + job;
            case END -> "the end";
        };
    }

    public static String inWords(Stop stop) {
        return inWords(stop.kind(), stop.job().orElse(null));
    }

    public static Stop of(StopKind kind, @Nullable String job, String place, long time) {
        return timed(Stop.builder(kind).job(job).place(place).build(), time, time, time);
    }

    public static Stop timed(Stop stop, long arrive, long begin, long depart) {
        return stop.toBuilder()
                .arrive(ClockTime.nearest(arrive))
                .begin(ClockTime.nearest(begin))
                .depart(ClockTime.nearest(depart))
                .build();
    }

    /** With other times, and a service as long as before. */
    public static Stop moved(Stop stop, long arrive, long begin) {
        return timed(stop, arrive, begin, begin + service(stop));
    }

    /** The first stop of a job; -1 if there is none. */
    public static int indexOf(List<Stop> stops, String job) {
        for (int index = 0; index < stops.size(); index++) {
            if (isOf(stops.get(index), job)) {
                return index;
            }
        }
        return -1;
    }

    public static Optional<Stop> find(List<Stop> stops, StopKind kind, @Nullable String job) {
        return stops.stream()
                .filter(stop -> stop.kind() == kind && (job == null || isOf(stop, job)))
                .findFirst();
    }

    public static int doneCount(List<Stop> stops) {
        int count = 0;
        while (count < stops.size() && stops.get(count).done()) {
            count++;
        }
        return count;
    }

    /** Whether nobody is aboard after the first so many stops. */
    public static boolean isEmptyAfter(List<Stop> stops, int count) {
        int aboard = 0;
        for (int index = 0; index < count; index++) {
            StopKind kind = stops.get(index).kind();
            aboard += kind == StopKind.PICKUP ? 1 : kind == StopKind.DROPOFF ? -1 : 0;
        }
        return aboard == 0;
    }

    /** The requests that board at these stops. */
    public static List<String> boarding(List<Stop> stops) {
        return stops.stream()
                .filter(stop -> stop.kind() == StopKind.PICKUP)
                .map(Stops::job)
                .toList();
    }

    /** When the vehicle of a fleet route is at its end. */
    public static long back(Itinerary itinerary) {
        return arrive(itinerary.stops().get(itinerary.stops().size() - 1));
    }

    /** Whether its last stop has been reported. */
    public static boolean isFinished(Itinerary itinerary) {
        return itinerary.stops().get(itinerary.stops().size() - 1).done();
    }

    public static List<Stop> committed(Itinerary itinerary) {
        return itinerary.stops().subList(0, itinerary.committed());
    }

    public static List<Stop> open(Itinerary itinerary) {
        return itinerary
                .stops()
                .subList(itinerary.committed(), itinerary.stops().size());
    }

    /** The drop-offs that are still open for riders whose pickup is committed. */
    public static List<Stop> owedDropoffs(Itinerary itinerary) {
        List<String> aboard = boarding(committed(itinerary));
        return open(itinerary).stream()
                .filter(stop -> stop.kind() == StopKind.DROPOFF && aboard.contains(job(stop)))
                .toList();
    }

    public static boolean isUnderWay(Itinerary itinerary, String job) {
        return indexOf(itinerary.stops(), job) < itinerary.committed();
    }

    /** The vehicle or tariff. To a rider, one hire of a tariff is as good as another. */
    public static String carrier(Route route) {
        return route.taxi().orElse(route.vehicle());
    }
}
