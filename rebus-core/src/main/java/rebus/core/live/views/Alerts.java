package rebus.core.live.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
import rebus.core.live.routing.ShakyStop;
import rebus.core.live.snapshot.LinkIndex;
import rebus.core.live.snapshot.Progress;
import rebus.core.live.snapshot.RunningDay;
import rebus.core.live.state.Booking;
import rebus.core.live.state.Booking.Status;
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

    /** @param cause what it shares with other alerts, if anything */
    private record Subject(Kind kind, String key, @Nullable String cause) {
        Subject(Kind kind, String key) {
            this(kind, key, null);
        }

        String rule() {
            return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        Reason reason(String words, String job, @Nullable String vehicle) {
            return Reason.builder(rule(), words).job(job).vehicle(vehicle).build();
        }
    }

    /** A rider does not notice less than this, in milliseconds. */
    private static final long SLIGHT_MISS = 60_000;

    /** Less than this is within the time that it takes to send a report. */
    private static final long LEAST_MISS = 10_000;

    private final RunningDay live;
    private final Map<String, Alert> raised = new LinkedHashMap<>();

    private Alerts(RunningDay live) {
        this.live = live;
    }

    public static List<Alert> of(RunningDay live) {
        Alerts alerts = new Alerts(live);
        List<Itinerary> routes = live.routes();
        List<ShakyStop> shaky = new ArrayList<>();
        List<Risk> risks = Risk.of(live, routes, Tense.IS, (part, draft) -> shaky.addAll(ShakyStop.of(part, draft)));
        risks.stream()
                .filter(risk -> risk.miss() == 0 || risk.miss() >= LEAST_MISS)
                .forEach(alerts::addRisk);
        Set<String> told = risks.stream().map(risk -> risk.visit().job()).collect(Collectors.toSet());
        shaky.stream().filter(stop -> !told.contains(stop.visit().job())).forEach(alerts::addShaky);
        live.requestsWhere(booking -> booking.status() != Status.ACCEPTED).forEach(alerts::addBooking);
        LinkIndex links = live.links();
        if (!links.isEmpty()) {
            RunningDay.riders(routes).forEach(id -> alerts.addOtherLegs(id, links));
        }
        LinkedLegs.overlaps(live).forEach(alerts::addOverlap);
        routes.forEach(alerts::addOverdue);
        routes.forEach(route -> route.estimate().doubts().forEach(doubt -> alerts.addDoubt(route, doubt)));
        for (Reason gone : live.goals.missing()) {
            alerts.add(new Subject(Kind.PLUGIN_GONE, gone.rule()), Urgency.NOW, gone, 0, Action.RESTORE_PLUGIN);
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
        boolean isLate = risk.miss() > 0;
        Action action = remedy(visit, isLate);
        boolean matters = !isLate || (isRider && risk.miss() >= SLIGHT_MISS);
        Subject subject =
                isLate ? new Subject(Kind.LATE, risk.id(), risk.vehicle()) : new Subject(Kind.BROKEN_RULE, risk.id());
        add(subject, matters ? urgencyAt(visit.begin()) : Urgency.NOTICE, risk.reason(), visit.begin(), action);
    }

    /** One for each rider. It shares its cause with the vehicle's misses, as one delay brings both about. */
    private void addShaky(ShakyStop stop) {
        Visit visit = stop.visit();
        String vehicle = stop.route().vehicle();
        String miss = stop.isRide()
                ? "keeping " + visit.job() + " aboard too long"
                : "being late for " + visit.id().inWords();
        Subject subject = new Subject(Kind.AT_RISK, visit.job(), vehicle);
        Reason reason = subject.reason(
                vehicle + " runs a " + Math.round(100 * stop.chance()) + "% risk of " + miss, visit.job(), vehicle);
        Urgency urgency = visit.begin() < live.frozenUntil() ? Urgency.SOON : Urgency.NOTICE;
        add(subject, urgency, reason, visit.begin(), remedy(visit, true));
    }

    private Action remedy(Visit visit, boolean isAboutTime) {
        if (!visit.id().isRider()) {
            return Action.CALL_DRIVER;
        }
        if (Trips.of(live, visit.job()).underWay()) {
            return isAboutTime ? Action.CALL_RIDER : Action.CALL_DRIVER;
        }
        boolean pinned = live.marks().pinned().contains(visit.job());
        return pinned || !isAboutTime || visit.begin() < live.frozenUntil() ? Action.MOVE : Action.REPLAN;
    }

    private void addBooking(String id) {
        Request request = live.request(id);
        switch (live.booking(id).status()) {
            case REFUSED, DROPPED -> addWaiting(request, live.booking(id));
            case FOUND_ROOM -> addAwaited(id, Kind.FOUND_ROOM, " has found room with ");
            case CUT_SHORT ->
                live.rescueOf(id).ifPresent(rescue -> addAwaited(rescue, Kind.RESCUE, " is stranded, and waits for "));
            case EARLY_NO_SHOW -> {
                Subject subject = new Subject(Kind.DOUBTFUL, "no-show/" + id);
                Reason reason =
                        subject.reason(id + " was marked a no-show too early: the pickup was not yet due", id, null);
                add(subject, Urgency.NOW, reason, request.targetTime().millis(), Action.CHECK_REPORT);
            }
            default -> {}
        }
    }

    private void addWaiting(Request request, Booking booking) {
        boolean isDropped = booking.status() == Status.DROPPED;
        boolean isStranded = request.continues().isPresent();
        String plight =
                isStranded ? " is stranded without a vehicle" : isDropped ? " has lost its vehicle" : " has no vehicle";
        long time = request.targetTime().millis();
        Subject subject = new Subject(isDropped ? Kind.DROPPED : Kind.UNSERVED, request.id());
        Urgency urgency = !isDropped ? Urgency.NOTICE : isStranded ? Urgency.NOW : urgencyAt(time);
        Reason reason = subject.reason(request.id() + plight + booking.nearestMiss(), request.id(), null);
        add(subject, urgency, reason, time, Action.OFFER_OTHER_TIME);
    }

    /** Nothing is called off by itself. */
    private void addOtherLegs(String id, LinkIndex links) {
        LinkedLegs.inTrouble(live, links, id)
                .forEach((other, trouble) -> addForRider(
                        new Subject(Kind.LINKED_LEG, id + "/" + other),
                        id,
                        id + " is linked to " + other + ", which " + trouble,
                        live.routeWith(other).isEmpty()));
    }

    private void addOverlap(LinkedLegs.Overlap overlap) {
        String words =
                overlap.second() + " picks its rider up during " + overlap.first() + ", another trip of the same rider";
        addForRider(
                new Subject(Kind.DOUBLE_BOOKED, overlap.first() + "/" + overlap.second()),
                overlap.second(),
                words,
                true);
    }

    private void addForRider(Subject subject, String id, String words, boolean matters) {
        Itinerary home = live.routeWith(id).orElseThrow();
        long time = home.visit(StopId.pickup(id)).begin();
        add(
                subject,
                matters ? urgencyAt(time) : Urgency.NOTICE,
                subject.reason(words, id, home.vehicle()),
                time,
                Action.CALL_RIDER);
    }

    /** News for a rider, which lasts until the pickup is reported. */
    private void addAwaited(String id, Kind kind, String news) {
        Itinerary home = live.routeWith(id).orElse(null);
        if (home != null && !home.isDone(StopId.pickup(id))) {
            long time = home.visit(StopId.pickup(id)).begin();
            Subject subject = new Subject(kind, id);
            Reason reason = subject.reason(id + news + home.vehicle() + ", due at " + minute(time), id, home.vehicle());
            add(subject, kind == Kind.RESCUE ? Urgency.NOW : urgencyAt(time), reason, time, Action.CALL_RIDER);
        }
    }

    /** Only for a route that has had a report: an operator may do without them altogether. */
    private void addOverdue(Itinerary route) {
        Visit next = route.visits().stream()
                .skip(route.settled())
                .filter(visit -> visit.id().isRider())
                .findFirst()
                .orElse(null);
        long grace = live.setting(LiveSettings.OVERDUE_AFTER).toMillis();
        if (next != null && route.done() > 0 && next.begin() + grace < live.now()) {
            String vehicle = route.vehicle();
            String words = vehicle + " has not reported " + next.id().inWords() + ", due at " + minute(next.begin());
            Subject subject = new Subject(Kind.OVERDUE, vehicle + "/" + next.id(), vehicle);
            add(subject, Urgency.NOW, subject.reason(words, next.job(), vehicle), next.begin(), Action.CALL_DRIVER);
        }
    }

    /** One for each job in doubt. An end that is held shows by the riders whom it passes over. */
    private void addDoubt(Itinerary route, Doubt doubt) {
        StopId stop = doubt.stop();
        Optional<Report> report = route.report(doubt.report());
        if (report.isEmpty() || stop.job().isEmpty() || isOver(route, doubt)) {
            return;
        }
        long due = route.visit(stop).begin();
        String reached = route.visit(doubt.report()).isDetour()
                ? "a later stop"
                : doubt.report().inWords();
        String told = route.vehicle() + " reported " + reached + " at "
                + minute(report.get().time());
        String words = switch (doubt.kind()) {
            case TOO_EARLY -> told + ", which is too early: it is due at " + minute(due);
            case TOO_SOON -> told + ", which is too soon after the stop before for the drive";
            case HELD ->
                told + ", which is too early to be true, so it does not count; the stop is due at " + minute(due);
            case PASSED_OVER ->
                told + ", but cannot have made " + stop.inWords() + " by then; it is still to be driven";
        };
        String cause = route.vehicle() + "/" + route.shift() + "/" + doubt.report();
        Subject subject = new Subject(Kind.DOUBTFUL, cause + "/" + stop.job(), cause);
        add(subject, Urgency.NOW, subject.reason(words, stop.job(), route.vehicle()), due, Action.CHECK_REPORT);
    }

    /** A pickup that was reported too early is borne out by a drop-off at a likely time. */
    private boolean isOver(Itinerary route, Doubt doubt) {
        if (doubt.kind() != Doubt.Kind.TOO_EARLY) {
            return doubt.kind() != Doubt.Kind.TOO_SOON && route.isDone(doubt.stop());
        }
        Visit early = route.visit(doubt.stop());
        return early.isPickup()
                ? route.report(StopId.dropoff(early.job()))
                        .filter(report -> report.time() >= Progress.due(live, early))
                        .isPresent()
                : early.depart() < live.now();
    }

    private Urgency urgencyAt(long time) {
        return time < live.frozenUntil() ? Urgency.NOW : Urgency.SOON;
    }

    private void add(Subject subject, Urgency urgency, Reason reason, long time, Action action) {
        String id = subject.rule() + "/" + subject.key;
        String cause = subject.cause == null ? id : "vehicle/" + subject.cause;
        raised.putIfAbsent(id, new Raised(id, cause, subject.kind, urgency, reason, ClockTime.nearest(time), action));
    }

    /** As the clock on the wall shows it, which on the days that the clocks change may be an hour from the day's own time. */
    private String minute(long time) {
        ClockTime whole = ClockTime.nearest(time / 60_000 * 60_000);
        return WallClock.of(live.day())
                .map(clock -> clock.shown(whole).toLocalTime().toString())
                .orElse(whole.toString().replaceFirst(":00$", ""));
    }
}
