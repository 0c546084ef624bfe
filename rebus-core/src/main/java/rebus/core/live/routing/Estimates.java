package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rebus.api.day.StopKind;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Delay;
import rebus.core.live.state.Doubt;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;

/**
 * Works out what has happened on a route and what will, from its plan and its facts. No fact changes the plan, so one
 * that is replaced or taken back leaves no trace.
 */
public final class Estimates {
    private final RunningDay live;
    private final Itinerary route;
    private final List<Report> reports;

    private Estimates(RunningDay live, Itinerary route, List<Report> reports) {
        this.live = live;
        this.route = route;
        this.reports = reports;
    }

    /** The route with other facts. */
    public static Itinerary withFacts(RunningDay live, Itinerary route, List<Report> given, @Nullable Delay delay) {
        List<Report> reports = sorted(route, given);
        boolean takesBack =
                route.reports().stream().anyMatch(old -> !reports.contains(old) && !route.isHeld(old.stop()))
                        || (route.delay() != null && !route.delay().equals(delay) && reports.equals(route.reports()));
        return new Estimates(live, route, reports)
                .estimated(delay, takesBack && route.planned().equals(route.visits()), 0);
    }

    /** Whether the report of a stop would not count among these. */
    public static boolean isHeld(RunningDay live, Itinerary route, List<Report> reports, StopId stop) {
        return new ReportedPart(live, route, sorted(route, reports))
                .doubts.contains(new Doubt(Doubt.Kind.HELD, stop, stop));
    }

    private static List<Report> sorted(Itinerary route, List<Report> reports) {
        return reports.stream()
                .sorted(Comparator.comparingLong(Report::time)
                        .thenComparingInt(report -> Visits.indexOf(route.planned(), report.stop())))
                .toList();
    }

    /** A shift does not begin before its vehicle is back from the one before, and may begin sooner once it is. */
    public static RunningDay passedOn(RunningDay before, RunningDay after) {
        RunningDay next = after;
        for (String vehicle : after.differingFrom(before)) {
            List<Itinerary> routes = new ArrayList<>(after.routesOf(vehicle));
            routes.sort(Comparator.comparingLong(route -> Progress.shiftOpens(after, route)));
            for (Itinerary route : routes) {
                // Its riders may have gone to other vehicles since its driver said that it was back.
                next = next.with(
                        route.isHeld(StopId.END)
                                ? withFacts(next, route, route.reports(), route.delay())
                                : afterEarlierShift(before, next, route));
            }
        }
        return next;
    }

    private static Itinerary afterEarlierShift(RunningDay before, RunningDay live, Itinerary route) {
        if (route.settled() > 0 || route.tariff() != null) {
            return route;
        }
        long planned = route.planned().get(0).depart();
        long ready = Progress.readyFor(live, route);
        long wasReady = before.route(route.vehicle(), route.shift())
                .map(old -> Progress.readyFor(before, old))
                .orElse(ready);
        boolean isFreed = ready < wasReady && route.visits().get(0).depart() <= wasReady;
        boolean wasPlannedLate = route.planned().equals(route.visits())
                || live.routesOf(route.vehicle()).stream()
                        .anyMatch(earlier -> Progress.shiftOpens(live, earlier) < Progress.shiftOpens(live, route)
                                && Visits.last(earlier.planned()).arrive() >= planned);
        return route.visits().get(0).depart() < ready || isFreed
                ? new Estimates(live, route, route.reports())
                        .estimated(
                                route.delay(),
                                isFreed && wasPlannedLate && planned > ready,
                                Math.min(live.now(), planned))
                : route;
    }

    /**
     * @param isPlanStale whether the plan's times may rest on a fact that is gone
     * @param notBefore for a route that has not begun
     */
    private Itinerary estimated(@Nullable Delay delay, boolean isPlanStale, long notBefore) {
        Itinerary next = undelayed(isPlanStale, notBefore);
        next = isPlanStale ? next.decided(next.visits()) : next;
        return delay == null ? next : delayed(next, delay);
    }

    /** The rest of the route keeps its planned times if the vehicle drives on as planned, and is else timed anew. */
    private Itinerary undelayed(boolean isPlanStale, long notBefore) {
        ReportedPart part = new ReportedPart(live, route, reports);
        List<Visit> done = Standby.withBreaksBetween(live, route, part.done, part.ahead);
        Itinerary next = route.with(
                reports,
                null,
                new Itinerary.Estimate(Visits.joined(done, part.ahead), done.size(), List.copyOf(part.doubts)));
        boolean keepsToPlan = !isPlanStale
                && Visits.ids(next.visits()).equals(Visits.ids(route.planned()))
                && (done.isEmpty()
                        ? part.ahead.get(0).depart() >= Progress.readyFor(live, route)
                        : Visits.last(done).depart()
                                == route.planned().get(done.size() - 1).depart());
        return keepsToPlan || part.ahead.isEmpty() ? next : next.expecting(timedAnew(next, isPlanStale, notBefore));
    }

    /** From when the vehicle drove on, which for a late report is before now. A detour further on was only presumed. */
    private List<Visit> timedAnew(Itinerary next, boolean isPlanStale, long notBefore) {
        int fixed = next.settled();
        List<Visit> visits = new ArrayList<>(next.visits());
        while (fixed > 0
                && fixed < visits.size()
                && visits.get(fixed).isDetour()
                && visits.get(fixed - 1).depart() <= visits.get(fixed).depart()) {
            fixed++;
        }
        visits.subList(fixed, visits.size()).removeIf(Visit::isDetour);
        visits = Progress.pushed(live, next, visits, next.done(), fixed);
        long readyAt = notBefore;
        if (!isPlanStale
                && fixed > 0
                && fixed < visits.size()
                && visits.get(fixed).kind() != StopKind.END
                && Visits.isEmptyAfter(visits, fixed)) {
            // A vehicle that has been standing by is not sent back in time.
            long received = reports.stream().mapToLong(Report::received).max().orElse(0);
            readyAt = Math.min(
                    received, visits.get(fixed).begin() - visits.get(fixed).drive());
        }
        return timed(new RouteDraft(next, visits, fixed, readyAt));
    }

    private Itinerary delayed(Itinerary next, Delay delay) {
        List<Visit> timed = timed(new RouteDraft(next, next.visits(), behind(next, delay.from()), delay.until()));
        return next.with(reports, delay, next.estimate()).expecting(timed);
    }

    /** How many visits a vehicle has made whose progress is as it should have been at a time. */
    public static int behind(Itinerary route, long time) {
        int count = route.visits().size();
        while (count > route.done()
                && route.visits().get(count - 1).role() == Visit.Role.ORDINARY
                && route.visits().get(count - 1).begin() >= time) {
            count--;
        }
        return count;
    }

    /** No stop is set out for before it was decided on. */
    private List<Visit> timed(RouteDraft given) {
        if (given.open().isEmpty()) {
            return given.visits();
        }
        RouteDraft draft = new RouteDraft(
                given.route(),
                given.visits(),
                given.fixed(),
                Math.max(given.readyAt(), given.open().get(0).since()));
        Subproblem part = Subproblem.of(live.at(0), draft);
        if (part.drafts().isEmpty()) {
            return Progress.pushed(
                    live, route, draft.visits(), draft.fixed(), draft.visits().size());
        }
        Map<StopId, Long> since = new HashMap<>();
        for (Visit visit : draft.open()) {
            since.put(visit.id(), visit.since());
            if (visit.id().isRider() && visit.since() > 0) {
                part.problem.nodes.notBefore(part.node(visit, part.shift(draft)), (int)
                        Math.min(visit.begin(), visit.since() + visit.drive()));
            }
        }
        List<Visit> timed = part.timed(draft, false);
        for (int index = draft.fixed(); index < timed.size(); index++) {
            Visit visit = timed.get(index)
                    .withSince(since.getOrDefault(timed.get(index).id(), 0L));
            timed.set(
                    index,
                    visit.moved(
                            Math.min(visit.begin(), Math.max(visit.arrive(), visit.since() + visit.drive())),
                            visit.begin()));
        }
        return List.copyOf(timed);
    }
}
