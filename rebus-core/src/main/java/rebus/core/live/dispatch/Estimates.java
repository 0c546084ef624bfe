package rebus.core.live.dispatch;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import rebus.api.day.ClockTime;
import rebus.api.day.StopKind;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Stops;

/**
 * Times a run of stops that are done only because a later one was reported. Each keeps the times that it has, as far as
 * the drives from the report before and to the report after allow. If those leave too little time, all shrink alike.
 */
final class Estimates {
    private final Moment moment;
    private final Route route;
    private final List<Stop> done;

    /** Works on the list itself. */
    Estimates(Moment moment, Route route, List<Stop> done) {
        this.moment = moment;
        this.route = route;
        this.done = done;
    }

    /** The runs on either side of a reported stop. No reported arrival changes. */
    void fitAround(int reported, Predicate<Stop> isInferred) {
        int from = reported;
        while (from > 0 && isInferred.test(done.get(from - 1))) {
            from--;
        }
        int to = reported + 1;
        while (to < done.size() && isInferred.test(done.get(to))) {
            to++;
        }
        fit(from, reported);
        fit(reported + 1, to);
    }

    private void fit(int from, int to) {
        long by = to < done.size() ? Stops.arrive(done.get(to)) : ClockTime.LAST.millis();
        if (from > 0 && Stops.depart(done.get(from - 1)) > by) {
            Stop cut = done.get(from - 1);
            done.set(from - 1, Stops.timed(cut, Stops.arrive(cut), Math.min(by, Stops.begin(cut)), by));
        }
        long left = from > 0 ? Stops.depart(done.get(from - 1)) : Math.min(by, shiftOpens());
        long[] services = IntStream.range(from, to)
                .mapToLong(index -> leastService(done.get(index)))
                .toArray();
        long needed = IntStream.rangeClosed(from, to).mapToLong(this::driveTo).sum()
                + LongStream.of(services).sum();
        double pace = needed > by - left ? (double) (by - left) / needed : 1;

        long next = by;
        for (int index = to - 1; index >= from; index--) {
            done.set(index, inTimeFor(done.get(index), next, driveTo(index + 1)));
            next = Stops.arrive(done.get(index));
        }
        long elapsed = 0;
        for (int index = from; index < to; index++) {
            elapsed += driveTo(index);
            long reached = left + (long) (elapsed * pace);
            elapsed += services[index - from];
            long served = left + (long) (elapsed * pace);
            Stop stop = done.get(index);
            done.set(
                    index,
                    Stops.timed(
                            stop,
                            Math.max(reached, Stops.arrive(stop)),
                            Math.max(reached, Stops.begin(stop)),
                            Math.max(served, Stops.depart(stop))));
        }
    }

    /** Rather than that a stop came before its window, a break is taken to have ended early, and a drive to have been up to twice as quick. */
    private Stop inTimeFor(Stop stop, long next, long drive) {
        long service = Stops.service(stop);
        long unhurried = next - drive - service;
        long hurried = next - drive / 2 - leastService(stop);
        long opens = stop.job()
                .map(job -> Reckoning.opens(moment.job(job), stop.kind()))
                .orElse(0L);
        long begin = Math.min(Stops.begin(stop), opens <= hurried ? Math.max(unhurried, opens) : unhurried);
        long depart = Math.max(begin + leastService(stop), Math.min(begin + service, next - drive));
        return Stops.timed(stop, Math.min(begin, Stops.arrive(stop)), begin, depart);
    }

    private static long leastService(Stop stop) {
        return stop.kind() == StopKind.BREAK ? 0 : Stops.service(stop);
    }

    private long driveTo(int index) {
        return index == 0 || index == done.size()
                ? 0
                : moment.drive(route, Stops.place(done.get(index - 1)), Stops.place(done.get(index)));
    }

    private long shiftOpens() {
        return route.taxi().isPresent()
                ? 0
                : moment.vehicle(route.vehicle())
                        .shifts()
                        .get(route.shift())
                        .opens()
                        .millis();
    }
}
