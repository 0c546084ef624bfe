package rebus.core.live.views;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.plan.Reason;
import rebus.api.text.WallClock;
import rebus.core.live.Alert;
import rebus.core.live.Alert.Action;
import rebus.core.live.Alert.Kind;
import rebus.core.live.Alert.Urgency;
import rebus.core.live.routing.Risk;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Doubt;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Report;
import rebus.core.live.state.StopId;
import rebus.core.live.state.Visit;
import rebus.core.route.Tense;
import rebus.core.settings.LiveSettings;

/** Works the alerts out from the state, so that none can outlive its cause or be missed by a command. */
public final class Alerts {
    private record Raised(
            String id, String cause, Kind kind, Urgency urgency, Reason reason, ClockTime time, Action action)
            implements Alert {}

    /** A rider does not notice less than this, in milliseconds. */
    private static final long SLIGHT_MISS = 60_000;

    private final RunningDay live;
    private final Map<String, Alert> raised = new LinkedHashMap<>();

    private Alerts(RunningDay live) {
        this.live = live;
    }

    public static List<Alert> of(RunningDay live) {
        Alerts alerts = new Alerts(live);
        List<Itinerary> routes = live.routes();
        Risk.of(live, routes, Tense.IS).forEach(alerts::addRisk);
        live.requestsWhere(booking -> booking.status() != Booking.Status.ACCEPTED)
                .forEach(alerts::addBooking);
        routes.forEach(alerts::addOverdue);
        routes.forEach(route -> route.estimate().doubts().forEach(doubt -> alerts.addDoubt(route, doubt)));
        for (Reason missing : live.goals.missing()) {
            alerts.add(Kind.PLUGIN_GONE, missing.rule(), null, Urgency.NOW, missing, 0, Action.RESTORE_PLUGIN);
        }
        return alerts.raised.values().stream()
                .sorted(Comparator.comparing(Alert::urgency)
                        .thenComparing(Alert::kind)
                        .thenComparing(Alert::time))
                .toList();
    }

    private void addRisk(Risk risk) {
        Visit visit = risk.visit();
        boolean isRider = visit.id().isRider();
        Action action;
        if (!isRider) {
            action = Action.CALL_DRIVER;
        } else if (Trips.of(live, visit.job()).underWay()) {
            action = risk.miss() > 0 ? Action.CALL_RIDER : Action.CALL_DRIVER;
        } else {
            boolean pinned = live.marks().pinned().contains(visit.job());
            action = pinned || risk.miss() == 0 || visit.begin() < live.frozenUntil() ? Action.MOVE : Action.REPLAN;
        }
        Urgency urgency =
                risk.miss() == 0 || (isRider && risk.miss() >= SLIGHT_MISS) ? urgencyAt(visit.begin()) : Urgency.NOTICE;
        boolean isLate = risk.miss() > 0;
        add(
                isLate ? Kind.LATE : Kind.BROKEN_RULE,
                risk.id(),
                isLate ? risk.vehicle() : null,
                urgency,
                risk.reason(),
                visit.begin(),
                action);
    }

    private void addBooking(String id) {
        switch (live.booking(id).status()) {
            case REFUSED, DROPPED -> addWaiting(live.request(id), live.booking(id));
            case FOUND_ROOM -> addAwaited(id, Kind.FOUND_ROOM, " has found room with ");
            case CUT_SHORT ->
                live.day().requests().stream()
                        .filter(request -> request.continues().equals(Optional.of(id)))
                        .forEach(rescue -> addAwaited(rescue.id(), Kind.RESCUE, " is stranded, and waits for "));
            case EARLY_NO_SHOW -> {
                Reason reason = reason(
                        Kind.DOUBTFUL, id + " was marked a no-show too early: the pickup was not yet due", id, null);
                add(
                        Kind.DOUBTFUL,
                        "no-show/" + id,
                        null,
                        Urgency.NOW,
                        reason,
                        live.request(id).targetTime().millis(),
                        Action.CHECK_REPORT);
            }
            default -> {}
        }
    }

    private void addWaiting(Request request, Booking booking) {
        boolean dropped = booking.status() == Booking.Status.DROPPED;
        String plight = request.continues().isPresent()
                ? " is stranded without a vehicle"
                : dropped ? " has lost its vehicle" : " has no vehicle";
        String nearestMiss = booking.reasons().stream()
                .findFirst()
                .map(reason -> ": " + reason.message())
                .orElse("");
        Kind kind = dropped ? Kind.DROPPED : Kind.UNSERVED;
        long time = request.targetTime().millis();
        Urgency urgency = !dropped ? Urgency.NOTICE : request.continues().isPresent() ? Urgency.NOW : urgencyAt(time);
        add(
                kind,
                request.id(),
                null,
                urgency,
                reason(kind, request.id() + plight + nearestMiss, request.id(), null),
                time,
                Action.OFFER_OTHER_TIME);
    }

    /** News for a rider, which lasts until the pickup is reported. */
    private void addAwaited(String id, Kind kind, String news) {
        live.routeWith(id).filter(home -> !home.isDone(StopId.pickup(id))).ifPresent(home -> {
            long time = home.visit(StopId.pickup(id)).begin();
            Reason reason = reason(kind, id + news + home.vehicle() + ", due at " + minute(time), id, home.vehicle());
            add(kind, id, null, kind == Kind.RESCUE ? Urgency.NOW : urgencyAt(time), reason, time, Action.CALL_RIDER);
        });
    }

    /** Only for a route that has had a report: an operator may do without them altogether. */
    private void addOverdue(Itinerary route) {
        route.visits().stream()
                .skip(route.settled())
                .filter(visit -> visit.id().isRider())
                .findFirst()
                .filter(visit -> route.done() > 0
                        && visit.begin()
                                        + live.setting(LiveSettings.OVERDUE_AFTER)
                                                .toMillis()
                                < live.now())
                .ifPresent(visit -> {
                    String words = route.vehicle() + " has not reported "
                            + visit.id().inWords() + ", due at " + minute(visit.begin());
                    Reason reason = reason(Kind.OVERDUE, words, visit.job(), route.vehicle());
                    add(
                            Kind.OVERDUE,
                            route.vehicle() + "/" + visit.id(),
                            route.vehicle(),
                            Urgency.NOW,
                            reason,
                            visit.begin(),
                            Action.CALL_DRIVER);
                });
    }

    /** One for each job in doubt. An end that is held shows by the riders whom it passes over. */
    private void addDoubt(Itinerary route, Doubt doubt) {
        StopId stop = doubt.stop();
        boolean isSettled = doubt.kind() == Doubt.Kind.TOO_EARLY
                ? route.report(StopId.dropoff(stop.job()))
                        .filter(report -> report.time() >= Progress.due(live, route.visit(stop)))
                        .isPresent()
                : route.isDone(stop);
        Optional<Report> report = route.report(doubt.report());
        if (isSettled || stop.job().isEmpty() || report.isEmpty()) {
            return;
        }
        long due = route.visit(stop).begin();
        String told = route.vehicle() + " reported "
                + (route.visit(doubt.report()).isDetour()
                        ? "a later stop"
                        : doubt.report().inWords()) + " at "
                + minute(report.get().time());
        String words = switch (doubt.kind()) {
            case TOO_EARLY -> told + ", which is too early: it is due at " + minute(due);
            case HELD ->
                told + ", which is too early to be true, so it does not count; the stop is due at " + minute(due);
            case PASSED_OVER ->
                told + ", but cannot have made " + stop.inWords() + " by then; it is still to be driven";
        };
        Reason reason = reason(Kind.DOUBTFUL, words, stop.job(), route.vehicle());
        String cause = route.vehicle() + "/" + route.shift() + "/" + doubt.report();
        add(Kind.DOUBTFUL, cause + "/" + stop.job(), cause, Urgency.NOW, reason, due, Action.CHECK_REPORT);
    }

    private Urgency urgencyAt(long time) {
        return time < live.frozenUntil() ? Urgency.NOW : Urgency.SOON;
    }

    private static Reason reason(Kind kind, String words, String job, @Nullable String vehicle) {
        return Reason.builder(name(kind), words).job(job).vehicle(vehicle).build();
    }

    /** @param cause what it shares with others, if anything */
    private void add(
            Kind kind,
            String subject,
            @Nullable String cause,
            Urgency urgency,
            Reason reason,
            long time,
            Action action) {
        String id = name(kind) + "/" + subject;
        raised.putIfAbsent(
                id,
                new Raised(
                        id,
                        cause == null ? id : "vehicle/" + cause,
                        kind,
                        urgency,
                        reason,
                        ClockTime.nearest(time),
                        action));
    }

    private static String name(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** As the clock on the wall shows it, which on the days that the clocks change may be an hour from the day's own time. */
    private String minute(long time) {
        ClockTime whole = ClockTime.nearest(time / 60_000 * 60_000);
        return WallClock.of(live.day())
                .map(clock -> clock.shown(whole).toLocalTime().toString())
                .orElseGet(() -> whole.toString().replaceFirst(":00$", ""));
    }
}
