package rebus.core.problem;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Job;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Window;
import rebus.core.binding.ExtraTimes;
import rebus.core.binding.Limit;
import rebus.core.binding.PlaceIndex;
import rebus.core.settings.Handling;

/**
 * Every stop that a route can have, by number, with its limits in milliseconds.
 *
 * <p>Request r has the pickup 2r and the drop-off 2r + 1. Then come each shift's start, end and breaks. A drop-off or an
 * end may have a longest {@link #gap} from the start of service at the node numbered one less. A break without a place
 * has two nodes, of which a route uses one: its own for the stop before it, and the next for the stop after it.
 */
public final class Nodes {
    /** The place of a break that is taken wherever the stop before it is. */
    public static final int FLOATING = -1;

    /** The place of a break that is taken wherever the stop after it is. */
    public static final int AHEAD = -2;

    public static final int NO_LIMIT = Integer.MAX_VALUE;
    public static final int NO_TARGET = -1;

    /** The end of time. It is below a half of the greatest int, so that the sum of two times fits. */
    public static final int HORIZON = (int) ClockTime.LAST.millis();

    public final StopKind[] kind;
    public final @Nullable Job[] job;
    public final int[] place;

    /** The least in any vehicle. {@link Shift#service} has that in one. */
    public final int[] service;

    public final int[] opens;
    public final int[] closes;

    /** As {@link #service}. */
    public final int[] gap;

    public final int[] target;

    /** How the number of requests aboard changes here. */
    public final int[] boards;

    /** The window, narrowed by what the partner's window and the gap imply in any vehicle. This needs no triangle inequality. */
    public final int[] soonest;

    public final int[] lastChance;

    /** For a break: whether a route may leave it out, if the driver can take it before or after. */
    public final boolean[] mayBeOffRoad;

    public final StatedLimits stated;

    /** Those without extra times come first. */
    private final List<ServiceTimes> serviceTimes = new ArrayList<>();

    private final Map<List<ExtraTimes.Handling>, ServiceTimes> byExtras = new HashMap<>();
    private int size;

    /** With room for the service times under each of these lists of extras. */
    Nodes(int capacity, List<List<ExtraTimes.Handling>> extras) {
        kind = new StopKind[capacity];
        job = new Job[capacity];
        place = new int[capacity];
        service = new int[capacity];
        opens = new int[capacity];
        closes = new int[capacity];
        gap = new int[capacity];
        target = new int[capacity];
        boards = new int[capacity];
        soonest = new int[capacity];
        lastChance = new int[capacity];
        mayBeOffRoad = new boolean[capacity];
        stated = new StatedLimits(capacity);
        serviceTimes.add(new ServiceTimes(service, gap, List.of()));
        byExtras.put(List.of(), serviceTimes.get(0));
        for (List<ExtraTimes.Handling> own : extras) {
            if (!byExtras.containsKey(own)) {
                serviceTimes.add(new ServiceTimes(new int[capacity], new int[capacity], own));
                byExtras.put(own, serviceTimes.get(serviceTimes.size() - 1));
            }
        }
    }

    ServiceTimes serviceTimes(Carrier carrier) {
        return Objects.requireNonNull(byExtras.get(carrier.extras));
    }

    public static int pickup(int request) {
        return 2 * request;
    }

    public static int dropoff(int request) {
        return 2 * request + 1;
    }

    /** The request of a pickup or drop-off. */
    public static int request(int node) {
        return node >> 1;
    }

    /** The node that takes a break without a place at the stop after it. */
    public static int atNextStop(int pause) {
        return pause + 1;
    }

    /** A break's own node, from either of its two. Any other node is given back. */
    public int breakOf(int node) {
        return place[node] == AHEAD ? node - 1 : node;
    }

    /** Whether the node is one of the two of a break without a place, which is still to be taken. */
    public boolean hasTwoSides(int node) {
        return place[node] == AHEAD || (place[node] == FLOATING && node + 1 < size && place[node + 1] == AHEAD);
    }

    public int otherSide(int node) {
        return place[node] == AHEAD ? node - 1 : node + 1;
    }

    public int size() {
        return size;
    }

    public boolean isRider(int node) {
        return boards[node] != 0;
    }

    /** The middle of the times at which a node can be served. */
    public int middle(int node) {
        return (soonest[node] + lastChance[node]) / 2;
    }

    /** The id of the node's request or break. */
    public String jobId(int node) {
        return Objects.requireNonNull(job[node]).id();
    }

    void addRequest(Request request, List<Limit> limits, PlaceIndex places, Handling handling) {
        int pickup = add(StopKind.PICKUP, request, places.indexOf(request.from().id()), handling.boarding(request));
        int dropoff = add(StopKind.DROPOFF, request, places.indexOf(request.to().id()), handling.alighting(request));
        boards[pickup] = 1;
        boards[dropoff] = -1;
        target[request.targetStop() == StopKind.PICKUP ? pickup : dropoff] =
                (int) request.targetTime().millis();
        for (Limit limit : limits) {
            if (limit.stop() == null) {
                setGap(dropoff, (int) Math.min(gap[dropoff], limit.most() + service[pickup]));
            } else {
                within(limit.stop() == StopKind.PICKUP ? pickup : dropoff, limit.least(), limit.most());
            }
        }
        stated.note(this, pickup);
        for (ServiceTimes times : serviceTimes) {
            times.addExtras(request, pickup);
        }
        narrow(pickup);
    }

    /** Adds a start, and an end numbered one more. */
    int addShift(int from, int to, Window hours, Optional<Duration> longest, long now) {
        int start = add(StopKind.START, null, from, Duration.ZERO);
        int end = add(StopKind.END, null, to, Duration.ZERO);
        within(
                start,
                Math.min(HORIZON, Math.max(now, hours.opens().millis())),
                hours.closes().millis());
        within(end, 0, hours.closes().millis());
        setGap(end, longest.map(duration -> (int) duration.toMillis()).orElse(NO_LIMIT));
        return start;
    }

    int addBreak(Break pause, PlaceIndex places, boolean twoSides) {
        int node = addBreakAt(
                pause, pause.place().map(at -> places.indexOf(at.id())).orElse(FLOATING));
        if (twoSides && pause.place().isEmpty()) {
            addBreakAt(pause, AHEAD);
        }
        return node;
    }

    private int addBreakAt(Break pause, int at) {
        int node = add(StopKind.BREAK, pause, at, pause.duration());
        within(node, pause.window().opens().millis(), pause.window().closes().millis());
        return node;
    }

    /** Makes a stop a fact. */
    void fix(int node, int at, long begin, long depart) {
        for (ServiceTimes times : serviceTimes) {
            times.setService(node, (int) (depart - begin), kind[node] == StopKind.PICKUP);
        }
        place[node] = at;
        opens[node] = (int) begin;
        closes[node] = (int) begin;
        setGap(node, NO_LIMIT);
        narrow(node);
    }

    /** Has the vehicle stand so much longer after a fixed stop. */
    void hold(int node, int millis) {
        for (ServiceTimes times : serviceTimes) {
            times.service[node] += millis;
        }
    }

    private void setGap(int node, int most) {
        for (ServiceTimes times : serviceTimes) {
            times.gap[node] = most;
        }
    }

    /** Puts the start of a shift off. Only for the one thread that set the problem up. */
    public void notBefore(int start, int time) {
        within(start, time, HORIZON);
    }

    /** Brings a node's last time forward. Only for the one thread that set the problem up. */
    public void notAfter(int node, int time) {
        within(node, 0, time);
    }

    /** Widens a node's limits to a time and a gap that its route now needs. Only for the one thread that set the problem up. */
    public void tolerate(int node, int begin, int neededGap) {
        closes[node] = Math.max(closes[node], begin);
        for (ServiceTimes times : serviceTimes) {
            times.gap[node] = Math.max(times.gap[node], neededGap);
        }
        narrow(node);
    }

    private int add(StopKind stop, @Nullable Job owner, int at, Duration takes) {
        int node = size++;
        kind[node] = stop;
        job[node] = owner;
        place[node] = at;
        for (ServiceTimes times : serviceTimes) {
            times.service[node] = (int) takes.toMillis();
        }
        closes[node] = HORIZON;
        lastChance[node] = HORIZON;
        setGap(node, NO_LIMIT);
        target[node] = NO_TARGET;
        return node;
    }

    private void within(int node, long least, long most) {
        opens[node] = (int) Math.max(opens[node], least);
        closes[node] = (int) Math.min(closes[node], most);
        soonest[node] = opens[node];
        lastChance[node] = closes[node];
    }

    private void narrow(int node) {
        if (!isRider(node)) {
            soonest[node] = opens[node];
            lastChance[node] = closes[node];
            return;
        }
        int pickup = pickup(request(node));
        int dropoff = pickup + 1;
        int longest = 0;
        for (ServiceTimes times : serviceTimes) {
            longest = Math.max(longest, times.gap[dropoff]);
        }
        soonest[pickup] = Math.max(opens[pickup], opens[dropoff] - longest);
        soonest[dropoff] = Math.max(opens[dropoff], opens[pickup] + service[pickup]);
        lastChance[pickup] = Math.min(closes[pickup], closes[dropoff] - service[pickup]);
        lastChance[dropoff] = (int) Math.min(closes[dropoff], (long) closes[pickup] + longest);
    }
}
