package rebus.core.live.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import rebus.api.day.Break;
import rebus.api.day.Job;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Doubt;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.live.state.Visits;

/** The visits of a route that its reports account for: those reported, and those that must have been made on the way. */
final class ReportedPart {
    final List<Visit> done = new ArrayList<>();
    final List<Visit> ahead;
    final List<Doubt> doubts = new ArrayList<>();

    private final RunningDay live;
    private final Itinerary route;

    /** The reports that have yet to be taken. */
    private final List<Report> pending;

    ReportedPart(RunningDay live, Itinerary route, List<Report> reports) {
        this.live = live;
        this.route = route;
        ahead = new ArrayList<>(route.planned());
        pending = new ArrayList<>(reports);
        while (!pending.isEmpty()) {
            take(pending.remove(0));
        }
        putBreaksOff();
    }

    private void take(Report report) {
        int index = Visits.indexOf(ahead, report.stop());
        Visit reached = ahead.get(index);
        List<Visit> before = ahead.subList(0, index).stream()
                .filter(visit ->
                        pending.stream().noneMatch(later -> later.stop().equals(visit.id())))
                .toList();
        // A plan that was made since has those stops after this one, and no longer shows that they were passed over.
        route.estimate().doubts().stream()
                .filter(doubt ->
                        doubt.kind() == Doubt.Kind.PASSED_OVER && doubt.report().equals(report.stop()))
                .filter(doubt -> route.reports().contains(report) && Visits.indexOf(ahead, doubt.stop()) > index)
                .forEach(doubts::add);
        boolean isPlanned = isAsPlanned(before, reached, report);
        List<Visit> implied = isPlanned ? before : possible(before, reached, report.time());
        List<Visit> passed = before.stream()
                .filter(visit -> !implied.contains(visit) && visit.id().isRider())
                .toList();
        boolean isEnd = reached.kind() == StopKind.END;
        boolean isEarly =
                Math.max(report.time(), report.received()) < Progress.due(live, reached) - Progress.LIKELY_EARLY;
        boolean isHeld = isEnd
                ? !passed.isEmpty()
                : !report.confirmed()
                        && (isEarly ? !passed.isEmpty() : !isPlanned && comesBeforeItsPickup(before, reached, report));
        if (isHeld || (isEarly && !report.confirmed())) {
            doubts.add(new Doubt(isHeld ? Doubt.Kind.HELD : Doubt.Kind.TOO_EARLY, report.stop(), report.stop()));
        }
        if (isHeld && !isEnd) {
            return;
        }
        passed.stream()
                .filter(visit -> isEnd || !wasPassedOver(visit.job()))
                .forEach(visit -> doubts.add(new Doubt(Doubt.Kind.PASSED_OVER, report.stop(), visit.id())));
        if (isHeld && implied.stream().noneMatch(visit -> visit.id().isRider())) {
            return;
        }
        int from = done.size();
        done.addAll(implied);
        done.add(reached(reached, report));
        if (!isPlanned) {
            ImpliedTimes.fit(live, route, done, from);
        } else if (from > 0) {
            done.set(
                    from - 1,
                    route.planned()
                            .get(Visits.indexOf(
                                    route.planned(), done.get(from - 1).id())));
        }
        ahead.removeAll(implied);
        if (isHeld) {
            done.remove(done.size() - 1);
        } else {
            // A vehicle that is back takes no more breaks.
            ahead.removeIf(visit -> isEnd || visit.equals(reached) || (visit.isDetour() && before.contains(visit)));
        }
    }

    /** Whether the plan has this very run of visits, as it does if it was made after the report. Then it stands whatever the traffic has become. */
    private boolean isAsPlanned(List<Visit> before, Visit reached, Report report) {
        List<Visit> planned = route.planned();
        int from = planned.indexOf(reached) - before.size();
        return reached.arrive() == report.time()
                && planned.subList(from, from + before.size()).equals(before)
                && before.stream()
                        .noneMatch(visit -> visit.kind() == StopKind.PICKUP
                                && wasPassedOver(visit.job())
                                && !visit.job().equals(reached.job()))
                && Visits.ids(done).equals(Visits.ids(planned.subList(0, from)))
                && (from == 0
                        || planned.get(from - 1).arrive() == Visits.last(done).arrive());
    }

    /** Those of the visits before one that was reached at a time that can have been made by then, driving twice as fast as planned. */
    private List<Visit> possible(List<Visit> before, Visit reached, long time) {
        long[] left = new long[before.size() + 1];
        for (int index = before.size() - 1; index >= 0; index--) {
            String from = before.get(index).place();
            long onward = index + 1 == before.size()
                    ? Long.MAX_VALUE
                    : drive(from, before.get(index + 1).place()) + left[index + 1];
            left[index] = Math.min(drive(from, reached.place()), onward);
        }
        List<Visit> implied = new ArrayList<>();
        long clock = done.isEmpty() ? 0 : Visits.last(done).arrive();
        String at = done.isEmpty() ? null : Visits.last(done).place();
        for (int index = 0; index < before.size(); index++) {
            Visit visit = before.get(index);
            long likely = visit.kind() == StopKind.PICKUP ? visit.begin() - 2 * Progress.LIKELY_EARLY : 0;
            long there = Math.max(
                    Math.max(clock, visit.since()) + (at == null ? 0 : drive(at, visit.place()) / 2),
                    Math.max(likely, Progress.due(live, visit)));
            boolean isCertain = visit.kind() == StopKind.START
                    || (visit.kind() == StopKind.PICKUP && visit.job().equals(reached.job()));
            boolean hasTime =
                    visit.role() == Visit.Role.ORDINARY ? there + left[index] / 2 <= time : visit.begin() <= time;
            if (isCertain || (hasTime && isDueAfter(implied, visit))) {
                implied.add(visit);
                clock = Math.min(time, there);
                at = visit.place();
            }
        }
        // Nothing shows that a rider boarded who cannot have been delivered.
        implied.removeIf(visit -> visit.kind() == StopKind.PICKUP
                && Visits.has(before, StopId.dropoff(visit.job()))
                && !Visits.has(implied, StopId.dropoff(visit.job())));
        return implied;
    }

    /** A rider who has been passed over has not boarded until somebody says so, and nobody alights who has not boarded. */
    private boolean isDueAfter(List<Visit> implied, Visit visit) {
        StopId pickup = StopId.pickup(visit.job());
        return !(visit.kind() == StopKind.PICKUP && wasPassedOver(visit.job()))
                && (visit.kind() != StopKind.DROPOFF || Visits.has(done, pickup) || Visits.has(implied, pickup));
    }

    private boolean wasPassedOver(String job) {
        return !Visits.has(done, StopId.pickup(job))
                && doubts.stream()
                        .anyMatch(doubt -> doubt.kind() == Doubt.Kind.PASSED_OVER
                                && doubt.stop().job().equals(job));
    }

    private boolean comesBeforeItsPickup(List<Visit> before, Visit reached, Report report) {
        return before.stream()
                .filter(visit -> visit.id().equals(StopId.pickup(reached.job())))
                .anyMatch(pickup -> Math.max(pickup.since(), Math.min(pickup.begin(), Progress.due(live, pickup)))
                                + Math.min(drive(pickup.place(), reached.place()), reached.arrive() - pickup.depart())
                                        / 2
                        > report.time());
    }

    private Visit reached(Visit visit, Report report) {
        long time = report.time();
        if (visit.isDetour()) {
            return visit;
        }
        long begin = report.waits() ? Math.max(time, visit.begin()) : Progress.beginAfter(live, visit, time);
        // The plan's own may have been cut short to fit a later report.
        Job job = visit.job().isEmpty() || visit.role() == Visit.Role.FIXED ? null : live.job(visit.job());
        long service = job instanceof Request request
                ? (visit.kind() == StopKind.PICKUP ? request.boarding() : request.alighting()).toMillis()
                : job instanceof Break pause ? pause.duration().toMillis() : visit.service();
        return visit.timed(time, begin, begin + service);
    }

    /** A break that has been passed over waits until the vehicle is empty. */
    private void putBreaksOff() {
        for (int index = ahead.size() - 2; index >= 0; index--) {
            int at = index;
            while (ahead.get(at).kind() == StopKind.BREAK
                    && ahead.get(at).role() == Visit.Role.ORDINARY
                    && !Visits.isEmptyAfter(Visits.joined(done, ahead), done.size() + at)) {
                Collections.swap(ahead, at, ++at);
            }
        }
    }

    private long drive(String from, String to) {
        return live.drive(route, from, to);
    }
}
