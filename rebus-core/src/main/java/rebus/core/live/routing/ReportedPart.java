package rebus.core.live.routing;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import rebus.api.day.Break;
import rebus.api.day.Job;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.core.binding.ExtraTimes;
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
    private final Supplier<List<ExtraTimes.Handling>> extras;

    /** The stops whose reports have yet to be taken. */
    private final Set<StopId> pending = new HashSet<>();

    /** A rider who has been passed over has not boarded until somebody says so. */
    private final Set<String> passedOver = new HashSet<>();

    /** Goes through the plan, one report after another in order of time. */
    ReportedPart(RunningDay live, Itinerary route, List<Report> reports) {
        this.live = live;
        this.route = route;
        extras = Suppliers.memoize(() -> Optional.ofNullable(
                        live.cache.carriers().get(route.carrier()))
                .map(carrier ->
                        live.bind(live.network.places).rules().extraTimes().handlingsOf(carrier.vehicle))
                .orElse(List.of()));
        ahead = new ArrayList<>(route.planned());
        reports.forEach(report -> pending.add(report.stop()));
        // A break may have left the shift while a report of the end hid it.
        ahead.removeIf(visit -> visit.kind() == StopKind.BREAK
                && !visit.isDetour()
                && !pending.contains(visit.id())
                && live.vehicle(route.vehicle()).breaksOf(route.shift()).stream()
                        .noneMatch(pause -> pause.id().equals(visit.job())));
        reports.forEach(this::take);
        putBreaksOff();
    }

    private void take(Report report) {
        int index = Visits.indexOf(ahead, report.stop());
        Visit reached = ahead.get(index);
        List<Visit> before = new ArrayList<>(ahead.subList(0, index));
        before.removeIf(visit -> pending.contains(visit.id()));
        pending.remove(report.stop());
        passedOver.remove(reached.job());
        recallPassedOver(report, index);

        ImpliedStops stops = new ImpliedStops(live, route, done, before, reached, report.time());
        boolean isPlanned = isAsPlanned(before, reached, report);
        List<Visit> implied = isPlanned ? before : stops.possible(passedOver);
        List<Visit> passed = new ArrayList<>(before);
        passed.removeIf(visit -> implied.contains(visit) || !visit.id().isRider());
        long told = Math.max(report.time(), report.received());
        boolean isEarly = !report.confirmed() && told < Progress.due(live, reached) - Progress.LIKELY_EARLY;

        if (reached.kind() == StopKind.END && !passed.isEmpty()) {
            holdEnd(report, implied, passed);
        } else if (isEarly ? !passed.isEmpty() : !report.confirmed() && !isPlanned && stops.comesBeforeItsPickup()) {
            doubts.add(new Doubt(Doubt.Kind.HELD, report.stop(), report.stop()));
        } else {
            if (isEarly) {
                doubts.add(new Doubt(Doubt.Kind.TOO_EARLY, report.stop(), report.stop()));
            } else if (pending.isEmpty() && !report.confirmed() && stops.comesTooSoon()) {
                doubts.add(new Doubt(Doubt.Kind.TOO_SOON, report.stop(), report.stop()));
            }
            passed.removeIf(visit -> passedOver.contains(visit.job()));
            passed.forEach(visit -> passOver(report, visit.id()));
            addDone(implied, arrived(reached, report), isPlanned);
            // A detour that there was no time for was not driven, and a vehicle that is back takes no more breaks.
            ahead.removeIf(visit -> reached.kind() == StopKind.END || (visit.isDetour() && before.contains(visit)));
        }
    }

    /** The vehicle is not taken to be back while it has riders to fetch or deliver. Those before them have been carried. */
    private void holdEnd(Report report, List<Visit> implied, List<Visit> passed) {
        doubts.add(new Doubt(Doubt.Kind.HELD, StopId.END, StopId.END));
        passed.forEach(visit -> passOver(report, visit.id()));
        if (implied.stream().anyMatch(visit -> visit.id().isRider())) {
            Visit end = Visits.last(ahead);
            addDone(implied, arrived(end, report), false);
            done.remove(done.size() - 1);
            ahead.add(end);
        }
    }

    private void passOver(Report report, StopId stop) {
        doubts.add(new Doubt(Doubt.Kind.PASSED_OVER, report.stop(), stop));
        if (stop.kind() == StopKind.PICKUP) {
            passedOver.add(stop.job());
        }
    }

    /** A plan that was made after a report has the stops that it passed over after it, and no longer shows why. */
    private void recallPassedOver(Report report, int index) {
        for (Doubt doubt : route.reports().contains(report) ? route.estimate().doubts() : List.<Doubt>of()) {
            boolean isOfThis =
                    doubt.kind() == Doubt.Kind.PASSED_OVER && doubt.report().equals(report.stop());
            if (isOfThis && Visits.indexOf(ahead, doubt.stop()) > index) {
                passOver(report, doubt.stop());
            }
        }
    }

    /** Whether the plan has these very visits and times, as one made after the report does. Then they stand, whatever the traffic has become. */
    private boolean isAsPlanned(List<Visit> before, Visit reached, Report report) {
        int count = done.size();
        List<Visit> run = Visits.joined(Visits.joined(done, before), List.of(reached));
        return reached.arrive() == report.time()
                && Visits.ids(run).equals(Visits.ids(route.planned().subList(0, run.size())))
                && (count == 0
                        || route.planned().get(count - 1).arrive()
                                == Visits.last(done).arrive())
                && before.stream().noneMatch(visit -> passedOver.contains(visit.job()));
    }

    private void addDone(List<Visit> implied, Visit reached, boolean isPlanned) {
        int from = done.size();
        done.addAll(implied);
        done.add(reached);
        ahead.removeIf(visit -> Visits.has(done, visit.id()));
        if (!isPlanned) {
            ImpliedTimes.fit(live, route, done, from);
        } else if (from > 0) {
            done.set(from - 1, route.planned().get(from - 1));
        }
    }

    /** It takes as long as its job does, as the plan's own time may have been cut short to fit a later report. */
    private Visit arrived(Visit visit, Report report) {
        long time = report.time();
        long begin = report.waits() ? Math.max(time, visit.begin()) : Progress.beginAfter(live, visit, time);
        if (visit.job().isEmpty() || !visit.isOrdinary()) {
            return visit.isDetour() ? visit : visit.moved(time, begin);
        }
        Job job = live.job(visit.job());
        return visit.timed(
                time,
                begin,
                begin
                        + (job instanceof Request request
                                ? handling(request, visit.kind())
                                : ((Break) job).duration().toMillis()));
    }

    private long handling(Request request, StopKind stop) {
        Duration own = stop == StopKind.PICKUP
                ? live.handling().boarding(request)
                : live.handling().alighting(request);
        return own.toMillis()
                + extras.get().stream()
                        .filter(extra -> extra.stop() == stop)
                        .mapToLong(extra -> extra.millis().applyAsLong(request))
                        .sum();
    }

    /** A break that has been passed over waits until the vehicle is empty. */
    private void putBreaksOff() {
        for (int index = ahead.size() - 2; index >= 0; index--) {
            boolean isBreak = ahead.get(index).kind() == StopKind.BREAK
                    && ahead.get(index).isOrdinary();
            for (int at = index; isBreak && !Visits.isEmptyAfter(Visits.joined(done, ahead), done.size() + at); at++) {
                Collections.swap(ahead, at, at + 1);
            }
        }
    }
}
