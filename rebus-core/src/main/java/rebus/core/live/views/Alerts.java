package rebus.core.live.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import rebus.api.day.ClockTime;
import rebus.api.day.Request;
import rebus.api.plan.Reason;
import rebus.core.live.Alert;
import rebus.core.live.Alert.Action;
import rebus.core.live.Alert.Kind;
import rebus.core.live.Alert.Urgency;
import rebus.core.live.Trip;
import rebus.core.live.moment.Moment;
import rebus.core.live.moment.Reckoning;
import rebus.core.live.moment.Stops;
import rebus.core.live.routing.Risk;
import rebus.core.live.state.Itinerary;
import rebus.core.live.state.Ticket;
import rebus.core.route.Tense;
import rebus.core.settings.LiveSettings;

/** Works the alerts out from the state, so that none can outlive its cause or be missed by a command. */
public final class Alerts {
    private record Raised(String id, Kind kind, Urgency urgency, Reason reason, ClockTime time, Action action)
            implements Alert {}

    /** A rider does not notice less than this, in milliseconds. */
    private static final long SLIGHT_MISS = 60_000;

    private final Moment moment;
    private final List<Alert> raised = new ArrayList<>();

    private Alerts(Moment moment) {
        this.moment = moment;
    }

    public static List<Alert> of(Moment moment) {
        Alerts alerts = new Alerts(moment);
        Risk.of(moment, moment.state.itineraries(), Tense.IS).forEach(alerts::addRisk);
        moment.state.tickets().forEach(alerts::addTicket);
        moment.state.itineraries().forEach(alerts::addOverdue);
        for (Reason missing : moment.goals.missing()) {
            alerts.add(Kind.PLUGIN_GONE, missing.rule(), Urgency.NOW, missing, 0, Action.RESTORE_PLUGIN);
        }
        alerts.raised.sort(
                Comparator.comparing(Alert::urgency).thenComparing(Alert::kind).thenComparing(Alert::time));
        return List.copyOf(alerts.raised);
    }

    private void addRisk(Risk risk) {
        long time = Stops.begin(risk.stop());
        boolean isRider = Stops.isRider(risk.stop());
        Action action;
        if (!isRider) {
            action = Action.CALL_DRIVER;
        } else if (Trips.of(moment, Stops.job(risk.stop())).underWay()) {
            action = risk.miss() > 0 ? Action.CALL_RIDER : Action.CALL_DRIVER;
        } else {
            boolean pinned = moment.state.marks().pinned().contains(Stops.job(risk.stop()));
            action = pinned || risk.miss() == 0 || time < moment.frozenUntil() ? Action.MOVE : Action.REPLAN;
        }
        Urgency urgency =
                risk.miss() == 0 || (isRider && risk.miss() >= SLIGHT_MISS) ? urgencyAt(time) : Urgency.NOTICE;
        add(risk.miss() > 0 ? Kind.LATE : Kind.BROKEN_RULE, risk.id(), urgency, risk.reason(), time, action);
    }

    private void addTicket(Ticket ticket) {
        switch (ticket.standing()) {
            case REFUSED, DROPPED -> addWaiting(ticket);
            case FOUND_ROOM -> addAwaited(ticket.request(), Kind.FOUND_ROOM, " has found room with ");
            case CUT_SHORT ->
                moment.day().requests().stream()
                        .filter(request -> request.continues().equals(Optional.of(ticket.request())))
                        .forEach(rescue -> addAwaited(rescue.id(), Kind.RESCUE, " is stranded, and waits for "));
            default -> {}
        }
    }

    private void addWaiting(Ticket ticket) {
        Request request = moment.request(ticket.request());
        boolean dropped = ticket.standing() == Ticket.Standing.DROPPED;
        String plight = request.continues().isPresent()
                ? " is stranded without a vehicle"
                : dropped ? " has lost its vehicle" : " has no vehicle";
        String nearestMiss = ticket.reasons().stream()
                .findFirst()
                .map(reason -> ": " + reason.message())
                .orElse("");
        Kind kind = dropped ? Kind.DROPPED : Kind.UNSERVED;
        long time = request.targetTime().millis();
        Urgency urgency = !dropped ? Urgency.NOTICE : request.continues().isPresent() ? Urgency.NOW : urgencyAt(time);
        Reason reason = Reason.builder(name(kind), request.id() + plight + nearestMiss)
                .job(request.id())
                .build();
        add(kind, request.id(), urgency, reason, time, Action.OFFER_OTHER_TIME);
    }

    /** News for a rider, which lasts until the pickup is reported. */
    private void addAwaited(String request, Kind kind, String news) {
        Trip trip = Trips.of(moment, request);
        if (trip.status() == Trip.Status.PLANNED) {
            String vehicle = trip.vehicle().orElseThrow();
            long time = Stops.begin(trip.pickup().orElseThrow());
            Reason reason = Reason.builder(name(kind), request + news + vehicle + ", due at " + minute(time))
                    .job(request)
                    .vehicle(vehicle)
                    .build();
            add(kind, request, kind == Kind.RESCUE ? Urgency.NOW : urgencyAt(time), reason, time, Action.CALL_RIDER);
        }
    }

    /** Only for a route that has had a report: an operator may do without them altogether. */
    private void addOverdue(Itinerary itinerary) {
        if (!itinerary.stops().get(0).done()) {
            return;
        }
        String vehicle = itinerary.route().vehicle();
        itinerary.stops().stream()
                .skip(Reckoning.irrevocable(moment, itinerary))
                .filter(Stops::isRider)
                .findFirst()
                .filter(stop -> Stops.begin(stop) + moment.millis(LiveSettings.OVERDUE_AFTER) < moment.now())
                .ifPresent(stop -> add(
                        Kind.OVERDUE,
                        vehicle + "/" + Stops.key(stop),
                        Urgency.NOW,
                        Reason.builder(
                                        name(Kind.OVERDUE),
                                        vehicle + " has not reported " + Stops.inWords(stop) + ", due at "
                                                + minute(Stops.begin(stop)))
                                .vehicle(vehicle)
                                .job(Stops.job(stop))
                                .build(),
                        Stops.begin(stop),
                        Action.CALL_DRIVER));
    }

    private Urgency urgencyAt(long time) {
        return time < moment.frozenUntil() ? Urgency.NOW : Urgency.SOON;
    }

    private void add(Kind kind, String cause, Urgency urgency, Reason reason, long time, Action action) {
        raised.add(new Raised(name(kind) + "/" + cause, kind, urgency, reason, ClockTime.nearest(time), action));
    }

    private static String name(Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String minute(long time) {
        return ClockTime.nearest(time / 60_000 * 60_000).toString().replaceFirst(":00$", "");
    }
}
