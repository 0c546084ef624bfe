package rebus.core.live.commands;

import java.util.ArrayList;
import java.util.List;
import rebus.core.live.routing.Estimates;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Doubt;
import rebus.core.live.state.Estimate;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;

/** Settles what is in doubt about a job, once a dispatcher has looked into it. */
final class Doubts {
    private Doubts() {}

    /** Its reports are true, and its stops that were passed over are still to come. */
    static RunningDay acknowledged(RunningDay live, String job) {
        Itinerary route = live.routeWith(job).orElse(null);
        if (route == null) {
            return live;
        }
        for (Doubt doubt : route.estimate().doubts()) {
            route = doubt.stop().job().equals(job) ? settled(live, route, doubt) : route;
        }
        return live.with(route);
    }

    private static Itinerary settled(RunningDay live, Itinerary route, Doubt doubt) {
        StopId reported = doubt.report();
        List<Report> reports = new ArrayList<>(route.reports());
        if (doubt.kind() != Doubt.Kind.PASSED_OVER) {
            reports.replaceAll(report -> report.stop().equals(reported) ? report.confirmedFor(reported) : report);
        } else if (reported.equals(StopId.END)) {
            // A vehicle that has riders to come is not back.
            reports.removeIf(report -> report.stop().equals(reported));
        } else {
            List<Doubt> others = new ArrayList<>(route.estimate().doubts());
            others.remove(doubt);
            Estimate estimate = new Estimate(route.visits(), route.done(), List.copyOf(others));
            return route.with(route.reports(), route.delay(), estimate).decided(route.visits());
        }
        return Estimates.withFacts(live, route, reports, route.delay());
    }
}
