package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Delay;
import rebus.core.live.state.Estimate;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;

/**
 * Works out what has happened on a route and what will, from its plan and its facts. No fact changes the plan, so one
 * that is replaced or taken back leaves no trace.
 *
 * @param isPlanStale whether the plan's times rest on a fact that is gone. Then the estimate becomes the plan.
 * @param notBefore for a route that has not begun
 */
public record Estimates(RunningDay live, Itinerary route, boolean isPlanStale, long notBefore) {
    /** The route with other facts. */
    public static Itinerary withFacts(RunningDay live, Itinerary route, List<Report> given, @Nullable Delay delay) {
        List<Report> reports = new ArrayList<>(given);
        reports.sort(Comparator.comparingLong(Report::time)
                .thenComparingInt(report -> Visits.indexOf(route.planned(), report.stop())));
        boolean takesBack = reports.equals(route.reports())
                ? route.delay() != null && !route.delay().equals(delay)
                : route.reports().stream().anyMatch(old -> !reports.contains(old) && !route.isHeld(old.stop()));
        return new Estimates(live, route, takesBack && route.isAsPlanned(), 0).from(List.copyOf(reports), delay);
    }

    /** The rest of the route keeps its planned times if the vehicle drives on as planned, and is else timed anew. */
    Itinerary from(List<Report> reports, @Nullable Delay delay) {
        ReportedPart part = new ReportedPart(live, route, reports);
        List<Visit> done = Standby.withBreaksBetween(live, route, part.done, part.ahead);
        List<Visit> visits = Visits.joined(done, part.ahead);
        Itinerary next = route.with(reports, delay, new Estimate(visits, done.size(), List.copyOf(part.doubts)));
        if (!next.isFinished() && (isPlanStale || !drivesOnAsPlanned(next))) {
            next = next.expecting(timed(fromLastReport(next)));
        }
        next = isPlanStale ? next.decided(next.visits()) : next;
        return delay == null
                ? next
                : next.expecting(timed(new RouteDraft(next, next.visits(), next.madeBy(delay.from()), delay.until())));
    }

    private boolean drivesOnAsPlanned(Itinerary next) {
        int last = next.done() - 1;
        return Visits.ids(next.visits()).equals(Visits.ids(route.planned()))
                && (last < 0
                        ? next.starts() >= Progress.readyFor(live, route)
                        : next.visit(last).depart() == route.planned().get(last).depart());
    }

    /** The vehicle drove on when it was reported, even if that is before now. A detour further on was only presumed. */
    private RouteDraft fromLastReport(Itinerary next) {
        int fixed = next.settled();
        List<Visit> visits = new ArrayList<>(next.visits());
        while (fixed > 0
                && fixed < visits.size()
                && visits.get(fixed).isDetour()
                && visits.get(fixed - 1).depart() <= visits.get(fixed).depart()) {
            fixed++;
        }
        visits.subList(fixed, visits.size()).removeIf(Visit::isDetour);
        RouteDraft draft =
                new RouteDraft(next, Progress.pushed(live, next, visits, next.done(), fixed), fixed, notBefore);
        if (isPlanStale || fixed == 0 || draft.open().size() < 2 || !Visits.isEmptyAfter(visits, fixed)) {
            return draft;
        }
        // One that has been standing by is not sent back in time.
        long received =
                next.reports().stream().mapToLong(Report::received).max().orElse(0);
        return draft.from(
                Math.min(received, visits.get(fixed).begin() - visits.get(fixed).drive()));
    }

    /** No stop is set out for before it was decided on. */
    private List<Visit> timed(RouteDraft given) {
        RouteDraft draft =
                given.open().isEmpty() ? given : given.from(given.open().get(0).since());
        Subproblem part = Subproblem.of(live.at(0), draft);
        if (draft.open().isEmpty() || part.drafts().isEmpty()) {
            return Progress.pushed(
                    live, route, draft.visits(), draft.fixed(), draft.visits().size());
        }
        Map<StopId, Long> since = new HashMap<>();
        for (Visit visit : draft.open()) {
            since.put(visit.id(), visit.since());
            if (visit.id().isRider() && visit.since() > 0) {
                long reachable = Math.min(visit.begin(), visit.since() + visit.drive());
                part.problem.nodes.notBefore(part.node(visit, part.shift(draft)), (int) reachable);
            }
        }
        List<Visit> timed = part.timed(draft, false);
        timed.subList(draft.fixed(), timed.size()).replaceAll(visit -> {
            long decided = since.getOrDefault(visit.id(), 0L);
            long arrive = Math.min(visit.begin(), Math.max(visit.arrive(), decided + visit.drive()));
            return visit.withSince(decided).moved(arrive, visit.begin());
        });
        return timed;
    }
}
