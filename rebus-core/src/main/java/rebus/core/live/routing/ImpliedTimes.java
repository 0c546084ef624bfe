package rebus.core.live.routing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import rebus.api.day.StopKind;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Visit;

/**
 * Times a run of visits that are done only because a later one was reported. Each keeps its planned times, as far as the
 * drives from the report before and to the report after allow. If those leave too little time, all shrink alike.
 */
record ImpliedTimes(RunningDay live, Itinerary route, List<Visit> done) {
    /** Changes the visits from an index up to the last, which has been reported. */
    static void fit(RunningDay live, Itinerary route, List<Visit> done, int from) {
        new ImpliedTimes(live, route, done).fit(from, done.size() - 1);
    }

    private void fit(int from, int to) {
        long by = done.get(to).arrive();
        if (from > 0 && done.get(from - 1).depart() > by) {
            Visit cut = done.get(from - 1);
            done.set(from - 1, cut.timed(cut.arrive(), Math.min(by, cut.begin()), by));
        }
        long left = from > 0 ? done.get(from - 1).depart() : Math.min(by, Progress.shiftOpens(live, route));
        long[] services = done.subList(from, to).stream()
                .mapToLong(ImpliedTimes::leastService)
                .toArray();
        long[] drives = IntStream.rangeClosed(from, to)
                .mapToLong(index -> driveTo(
                        index, Math.max(left, Math.min(by, done.get(index).arrive()))))
                .toArray();
        long needed = LongStream.of(drives).sum() + LongStream.of(services).sum();
        double pace = needed > by - left ? (double) (by - left) / needed : 1;
        for (int index = to - 1; index >= from; index--) {
            done.set(index, inTimeFor(done.get(index), done.get(index + 1).arrive(), drives[index + 1 - from]));
        }
        long elapsed = 0;
        for (int index = from; index < to; index++) {
            elapsed += drives[index - from];
            long reached = left + (long) (elapsed * pace);
            elapsed += services[index - from];
            long served = left + (long) (elapsed * pace);
            Visit visit = done.get(index);
            done.set(
                    index,
                    visit.timed(
                            Math.max(reached, visit.arrive()),
                            Math.max(reached, visit.begin()),
                            Math.max(served, visit.depart())));
        }
    }

    /** Rather than that a stop came before its window, a break is taken to have ended early, and a drive to have been up to twice as quick. */
    private Visit inTimeFor(Visit visit, long next, long drive) {
        long unhurried = next - drive - visit.service();
        long hurried = next - drive / 2 - leastService(visit);
        long opens = Progress.opens(live, visit);
        long begin = Math.min(visit.begin(), opens <= hurried ? Math.max(unhurried, opens) : unhurried);
        long depart = Math.max(begin + leastService(visit), Math.min(begin + visit.service(), next - drive));
        return visit.timed(Math.min(begin, visit.arrive()), begin, depart);
    }

    private static long leastService(Visit visit) {
        return visit.kind() == StopKind.BREAK ? 0 : visit.service();
    }

    private long driveTo(int index, long arrival) {
        Visit visit = done.get(index);
        return index == 0 || visit.isDetour()
                ? visit.drive()
                : live.driveArriving(route, done.get(index - 1).place(), visit.place(), arrival);
    }
}
