package rebus.core.live.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.BadInputException;
import rebus.api.day.ClockTime;
import rebus.api.day.StopKind;
import rebus.core.live.RefusedException;
import rebus.core.live.routing.Estimates;
import rebus.core.live.routing.Risk;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.Refuse;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Delay;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visits;
import rebus.core.route.Tense;

/** Takes what drivers report, in whatever order it comes. Each report is a fact of its route, from which the times follow. */
final class Reports {
    /** For a report that does not name its shift. */
    static final int ANY_SHIFT = -1;

    private Reports() {}

    static RunningDay arrival(
            RunningDay live,
            String vehicle,
            int shift,
            StopKind kind,
            @Nullable String job,
            ClockTime time,
            boolean corrects) {
        boolean hasJob = kind != StopKind.START && kind != StopKind.END;
        if (hasJob && job == null) {
            throw new BadInputException("job", "it is missing; give the id of the request or break");
        }
        StopId stop = new StopId(kind, hasJob ? Objects.requireNonNull(job) : "");
        Itinerary route = find(live, vehicle, shift, stop, time.millis());
        Optional<Report> old = route.report(stop);
        if (old.isPresent() && (old.get().time() == time.millis() || (!corrects && !route.isHeld(stop)))) {
            return live;
        }
        long received =
                old.filter(first -> !route.isHeld(stop)).map(Report::received).orElse(live.now());
        Report report = Report.of(stop, time.millis(), received);
        Itinerary prompt = with(live, route, report);
        // An early start may make a ride too long. Then the driver is taken to wait as planned.
        int planned = Visits.indexOf(prompt.planned(), stop);
        int risks = hasJob
                        && prompt.visit(stop).begin()
                                < prompt.planned().get(planned).begin()
                ? risks(live, prompt)
                : 0;
        Itinerary patient = risks == 0 ? prompt : with(live, route, report.waiting());
        return live.with(risks > 0 && risks(live, patient) < risks ? patient : prompt);
    }

    private static int risks(RunningDay live, Itinerary route) {
        return Risk.of(live.with(route), List.of(route), Tense.IS).size();
    }

    /** A report replaces that of the same stop, any earlier one that is held and that it shows to be false, and a delay. */
    static Itinerary with(RunningDay live, Itinerary given, Report report) {
        Itinerary route = Visits.has(given.planned(), report.stop()) ? given : given.decided(given.visits());
        List<Report> reports = new ArrayList<>(route.reports());
        reports.removeIf(other ->
                other.stop().equals(report.stop()) || (route.isHeld(other.stop()) && isOutOfOrder(other, report)));
        for (Report other : reports) {
            if (isOutOfOrder(report, other)) {
                throw Refuse.notNow(
                        report.stop().inWords() + " cannot have been at " + ClockTime.nearest(report.time()) + ", "
                                + (other.time() < report.time() ? "after " : "before ")
                                + other.stop().inWords()
                                + "; check the time, or correct the earlier report");
            }
        }
        reports.add(report);
        Delay delay = route.delay();
        boolean endsDelay =
                delay != null && Visits.indexOf(route.visits(), report.stop()) >= route.madeBy(delay.from());
        return Estimates.withFacts(live, route, reports, endsDelay ? null : delay);
    }

    private static boolean isOutOfOrder(Report one, Report other) {
        return one.time() > other.time()
                ? mustPrecede(one.stop(), other.stop())
                : one.time() < other.time() && mustPrecede(other.stop(), one.stop());
    }

    private static boolean mustPrecede(StopId one, StopId other) {
        return one.kind() == StopKind.START
                || other.kind() == StopKind.END
                || (one.kind() == StopKind.PICKUP && one.job().equals(other.job()));
    }

    /**
     * An end is that of a route which has only its end left, or else of one whose riders can have been carried by then.
     * Among those, as for a start, it is the one planned nearest to the time.
     */
    private static Itinerary find(RunningDay live, String vehicle, int shift, StopId stop, long time) {
        boolean isEnd = stop.equals(StopId.END);
        List<Itinerary> routes = live.routesOf(vehicle).stream()
                .filter(route -> (shift == ANY_SHIFT || route.shift() == shift)
                        && Visits.has(route.visits(), stop)
                        && !route.visit(stop).isDetour())
                .toList();
        return routes.stream()
                .min(Comparator.<Itinerary, Boolean>comparing(route -> !(isEnd && awaitsEnd(route, time)))
                        .thenComparing(route -> isEnd && !canEnd(live, route, time))
                        .thenComparingLong(route -> Math.abs(route.visit(stop).arrive() - time))
                        .thenComparing(route -> route.isDone(stop)))
                .orElseThrow(() -> noSuchStop(live, vehicle, shift, stop));
    }

    private static boolean awaitsEnd(Itinerary route, long time) {
        return route.done() == route.visits().size() - 1
                && route.visit(route.done() - 1).arrive() <= time;
    }

    private static boolean canEnd(RunningDay live, Itinerary route, long time) {
        List<Report> reports = new ArrayList<>(route.reports());
        reports.removeIf(report -> report.stop().equals(StopId.END));
        return Progress.shiftOpens(live, route) < time
                && reports.stream().allMatch(report -> report.time() <= time)
                && reports.add(Report.of(StopId.END, time, live.now()))
                && !Estimates.withFacts(live, route, reports, null).isHeld(StopId.END);
    }

    private static RefusedException noSuchStop(RunningDay live, String vehicle, int shift, StopId stop) {
        String name = live.vehicleOrHire(vehicle);
        String missing =
                stop.inWords() + " is not in a route of " + name + (shift == ANY_SHIFT ? "" : " in its shift " + shift);
        if (stop.job().isEmpty()) {
            return Refuse.unknown(missing);
        }
        return Refuse.notNow(missing
                + live.routeWith(live.job(stop.job()).id())
                        .map(home -> "; " + stop.job() + " is with " + home.vehicle())
                        .orElse(", or of any other vehicle"));
    }
}
