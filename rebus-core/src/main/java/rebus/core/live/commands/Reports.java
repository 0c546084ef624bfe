package rebus.core.live.commands;

import java.time.Duration;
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
import rebus.core.live.state.Doubt;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visits;
import rebus.core.route.Tense;

/** Takes what drivers report, in whatever order it comes. Each report is a fact of its route, from which the times follow. */
final class Reports {
    /** For a report that does not name its shift. */
    static final int ANY_SHIFT = -1;

    private static final Duration LONGEST_DELAY = Duration.ofHours(24);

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
                delay != null && Visits.indexOf(route.visits(), report.stop()) >= Estimates.behind(route, delay.from());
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
                && route.visits().get(route.done() - 1).arrive() <= time;
    }

    private static boolean canEnd(RunningDay live, Itinerary route, long time) {
        List<Report> reports = new ArrayList<>(route.reports());
        reports.removeIf(report -> report.stop().equals(StopId.END));
        return Progress.shiftOpens(live, route) < time
                && reports.stream().allMatch(report -> report.time() <= time)
                && reports.add(Report.of(StopId.END, time, live.now()))
                && !Estimates.isHeld(live, route, reports, StopId.END);
    }

    private static RefusedException noSuchStop(RunningDay live, String vehicle, int shift, StopId stop) {
        String name = live.routesOf(vehicle).isEmpty() ? live.vehicle(vehicle).id() : vehicle;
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

    /** The vehicle is where it should have been that long ago. One that stands by for later work is just busy that much longer. */
    static RunningDay delay(RunningDay live, String vehicle, Duration late) {
        if (late.isNegative() || late.compareTo(LONGEST_DELAY) > 0) {
            throw new BadInputException("late", late.toMinutes() + " minutes is out of range; give 0 to 24 hours");
        }
        String name = live.routesOf(vehicle).isEmpty() ? live.vehicle(vehicle).id() : vehicle;
        RunningDay next = live;
        for (Itinerary route : live.routesOf(name)) {
            if (route.delay() != null && route.delay().millis() == late.toMillis()) {
                return live;
            }
            next = route.delay() == null ? next : next.with(Estimates.withFacts(next, route, route.reports(), null));
        }
        if (late.isZero()) {
            return next;
        }
        RunningDay punctual = Estimates.passedOn(live, next);
        long from = Math.max(0, live.now() - late.toMillis());
        Itinerary route = punctual.routesOf(name).stream()
                .filter(own -> Estimates.behind(own, from) < own.visits().size())
                .min(Comparator.comparingLong(own -> Progress.shiftOpens(live, own)))
                .orElseThrow(() -> Refuse.notNow(name + " has no stop left to be late for"));
        int behind = Estimates.behind(route, from);
        long setsOut = route.setsOut(behind, 0);
        long until = (behind > 0 && setsOut > live.frozenUntil() ? live.now() : setsOut) + late.toMillis();
        return punctual.with(
                Estimates.withFacts(punctual, route, route.reports(), new Delay(late.toMillis(), from, until)));
    }

    /** The dispatcher has looked into what is in doubt about a job: its reports are true, and the stops passed over are to come. */
    static RunningDay acknowledged(RunningDay live, String job) {
        Itinerary route = live.routeWith(job).orElse(null);
        if (route == null) {
            return live;
        }
        for (Doubt doubt : route.estimate().doubts()) {
            if (doubt.stop().job().equals(job)) {
                route = acknowledged(live, route, doubt);
            }
        }
        return live.with(route);
    }

    private static Itinerary acknowledged(RunningDay live, Itinerary route, Doubt doubt) {
        List<Report> reports = new ArrayList<>(route.reports());
        if (doubt.kind() != Doubt.Kind.PASSED_OVER) {
            reports.replaceAll(
                    report -> report.stop().equals(doubt.report()) ? report.confirmedFor(report.stop()) : report);
        } else if (doubt.report().equals(StopId.END)) {
            // A vehicle that has riders to come is not back.
            reports.removeIf(report -> report.stop().equals(StopId.END));
        } else {
            List<Doubt> doubts = route.estimate().doubts().stream()
                    .filter(other -> !other.equals(doubt))
                    .toList();
            return route.with(reports, route.delay(), new Itinerary.Estimate(route.visits(), route.done(), doubts))
                    .decided(route.visits());
        }
        return Estimates.withFacts(live, route, reports, route.delay());
    }
}
