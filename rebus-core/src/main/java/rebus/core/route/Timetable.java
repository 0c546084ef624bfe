package rebus.core.route;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.api.plan.Stop;
import rebus.core.binding.TravelPeriods;
import rebus.core.problem.Legs;
import rebus.core.problem.Nodes;
import rebus.core.problem.Past;
import rebus.core.problem.Problem;
import rebus.core.settings.Timing;

/**
 * Finds the times of a draft, exactly.
 *
 * <p>All is reckoned in <i>delays</i>: a stop's start of service minus its {@link #pure} time, the driving and service that
 * come before it. Delays then never fall along a route; a wait is a rise; and a limit on a ride or on the route is a
 * <i>span</i> over which the delay may rise by at most some slack. Such constraints have a least and a greatest solution, or none.
 *
 * <p>In traffic, {@link TrafficTimes} finds those solutions. The delays are then those of legs that are frozen at the times
 * which they take in one solution, and {@link #setTimes} fits a choice of delays to the true drives.
 */
public final class Timetable {
    /** After any timing: the times of each stop. */
    public final int[] arrive;

    public final int[] begin;
    public final int[] depart;

    final int[] pure;
    final int[] least;
    final int[] greatest;
    final int[] ceiling;
    final int[] spanFrom;
    final int[] spanTo;
    final int[] spanSlack;
    int spans;

    /** Whether times have been set since the draft was solved. */
    boolean isTimed;

    private final Nodes nodes;
    private final Draft draft;
    private final Timing timing;
    private final int[] positionOf;
    private final int[] chosen;
    private final DesiredTiming desired;
    private final @Nullable TrafficTimes traffic;

    /** By position, after any timing: how long the leg that leads there takes. */
    private final int[] drives;

    private final @Nullable LinkWindows links;
    private boolean hasGreatest;

    Timetable(Problem problem, Draft draft, @Nullable LinkWindows links) {
        this.links = links;
        this.nodes = problem.nodes;
        this.draft = draft;
        timing = problem.configuration.timing();
        int capacity = nodes.size();
        arrive = new int[capacity];
        begin = new int[capacity];
        depart = new int[capacity];
        pure = new int[capacity];
        least = new int[capacity];
        greatest = new int[capacity];
        ceiling = new int[capacity];
        spanFrom = new int[capacity];
        spanTo = new int[capacity];
        spanSlack = new int[capacity];
        positionOf = new int[capacity];
        chosen = new int[capacity];
        desired = new DesiredTiming(nodes, draft, pure, least, greatest);
        TravelPeriods periods = problem.places.periods();
        traffic = periods == null ? null : new TrafficTimes(nodes, draft, periods);
        drives = periods == null ? draft.leg : new int[capacity];
    }

    boolean hasTraffic() {
        return traffic != null;
    }

    /** After any timing: how long the leg to a position takes, or {@link Legs#NO_WAY}. */
    public int drive(int position) {
        return drives[position];
    }

    /** After {@link #solve}: the start of service at a position in the least solution. */
    int earliest(int position) {
        return traffic == null ? pure[position] + least[position] : traffic.earliest[position];
    }

    /** After {@link #solveGreatest}: that in the greatest. */
    int latest(int position) {
        return traffic == null ? pure[position] + greatest[position] : traffic.latest[position];
    }

    /** Finds the least solution, and tells whether there is one. */
    public boolean solve() {
        return links == null ? solveWithinWindows() : links.solve(this);
    }

    /** The same with the draft's windows as they are. */
    boolean solveWithinWindows() {
        hasGreatest = false;
        isTimed = false;
        return traffic == null ? pushForward() && raiseSpans() : traffic.solve(positionOf);
    }

    /** Refuses a span whose driving and service alone are too long, as raising it would go on for ever. */
    private boolean pushForward() {
        int[] node = draft.node;
        int size = draft.size();
        long elapsed = 0;
        int delay = draft.leavesFrom();
        spans = 0;
        for (int k = 0; k < size; k++) {
            int stop = node[k];
            elapsed += draft.leg[k];
            if (elapsed + delay > draft.lastChance[stop]) {
                return false;
            }
            pure[k] = (int) elapsed;
            delay = Math.max(delay, draft.soonest[stop] - pure[k]);
            least[k] = delay;
            ceiling[k] = draft.lastChance[stop] - pure[k];
            positionOf[stop] = k;
            if (delay > ceiling[k] || (draft.gap[stop] != Nodes.NO_LIMIT && addSpan(k) < 0)) {
                return false;
            }
            elapsed += draft.service[stop];
        }
        ceiling[size - 1] = Math.min(ceiling[size - 1], draft.backBy() - pure[size - 1]);
        return delay <= ceiling[size - 1];
    }

    private int addSpan(int to) {
        int stop = draft.node[to];
        int from = positionOf[stop - 1];
        spanFrom[spans] = from;
        spanTo[spans] = to;
        spanSlack[spans] = draft.gap[stop] - (pure[to] - pure[from]);
        return spanSlack[spans++];
    }

    private boolean raiseSpans() {
        int size = draft.size();
        while (true) {
            int firstRaised = size;
            for (int span = spans - 1; span >= 0; span--) {
                int needed = least[spanTo[span]] - spanSlack[span];
                if (needed > least[spanFrom[span]]) {
                    if (needed > ceiling[spanFrom[span]]) {
                        return false;
                    }
                    least[spanFrom[span]] = needed;
                    firstRaised = Math.min(firstRaised, spanFrom[span]);
                }
            }
            if (firstRaised == size) {
                return true;
            }
            for (int k = firstRaised + 1; k < size; k++) {
                least[k] = Math.max(least[k], least[k - 1]);
                if (least[k] > ceiling[k]) {
                    return false;
                }
            }
        }
    }

    /** After {@link #solve}: finds the greatest solution. */
    void solveGreatest() {
        if (hasGreatest) {
            return;
        }
        hasGreatest = true;
        if (traffic == null) {
            lowerSpans();
        } else {
            traffic.solveLatest();
            freezeAt(traffic.earliest);
        }
    }

    /** In traffic, after {@link #solveGreatest}: sets the delays up for legs that take as long as they do in a solution. */
    void freezeAt(int[] starts) {
        TrafficTimes solved = Objects.requireNonNull(traffic);
        spans = 0;
        int delay = 0;
        for (int k = 0; k < draft.size(); k++) {
            if (k > 0) {
                int service = draft.service[draft.node[k - 1]];
                int before = k == 1 ? Math.min(solved.latest[0], solved.setsOut(starts)) : starts[k - 1];
                pure[k] = pure[k - 1] + service + solved.leaving(k, (long) before + service);
            }
            delay = Math.max(delay, solved.earliest[k] - pure[k]);
            least[k] = delay;
            ceiling[k] = solved.latest[k] - pure[k];
            if (draft.gap[draft.node[k]] != Nodes.NO_LIMIT) {
                addSpan(k);
            }
        }
        raiseSpans();
        lowerSpans();
    }

    /** The times of the legs as they are frozen. */
    int[] frozenLegs() {
        solveGreatest();
        int[] legs = new int[draft.size()];
        for (int k = 1; k < legs.length; k++) {
            legs[k] = pure[k] - pure[k - 1] - draft.service[draft.node[k - 1]];
        }
        return legs;
    }

    private void lowerSpans() {
        int lastLowered = draft.size() - 1;
        System.arraycopy(ceiling, 0, greatest, 0, draft.size());
        while (lastLowered >= 0) {
            for (int k = lastLowered - 1; k >= 0; k--) {
                greatest[k] = Math.min(greatest[k], greatest[k + 1]);
            }
            lastLowered = -1;
            for (int span = 0; span < spans; span++) {
                if (greatest[spanTo[span]] - greatest[spanFrom[span]] > spanSlack[span]) {
                    greatest[spanTo[span]] = greatest[spanFrom[span]] + spanSlack[span];
                    lastLowered = spanTo[span];
                }
            }
        }
    }

    /** After {@link #solve} and {@link Draft#fillLoads}: sets the times of a timing that takes no notice of costs. */
    void publish() {
        if (traffic != null) {
            publishInTraffic(traffic);
            return;
        }
        if (timing == Timing.EARLIEST) {
            setTimes(least);
            return;
        }
        solveGreatest();
        if (timing == Timing.LATEST) {
            setTimes(greatest);
            return;
        }
        chooseDesired(chosen);
        setTimes(chosen);
    }

    /** For whoever reads the times of a solved draft that nothing has priced. */
    void publishUnlessTimed() {
        if (!isTimed) {
            publish();
        }
    }

    private void publishInTraffic(TrafficTimes solved) {
        if (timing == Timing.EARLIEST) {
            setStarts(solved.earliest);
            return;
        }
        solveGreatest();
        if (timing == Timing.LATEST) {
            setStarts(solved.latest);
            return;
        }
        chooseDesired(chosen);
        solved.fit(pure, chosen);
        if (solved.hasDrifted) {
            freezeAt(solved.chosen);
            chooseDesired(chosen);
            solved.fit(pure, chosen);
        }
        setStarts(solved.chosen);
    }

    /** After {@link #solveGreatest}: fills in the delays of the desired timing. */
    void chooseDesired(int[] delays) {
        boolean limited = spans > 0 && spanFrom[spans - 1] == 0;
        desired.choose(delays, limited ? spanSlack[spans - 1] : Nodes.NO_LIMIT);
    }

    /**
     * Sets the times of a draft that has no solution: forward, as early as possible. A pickup is still put off for the sake of
     * its ride, as far as that makes no stop late or later, so that only true misses show.
     */
    public void runForward() {
        if (traffic != null) {
            traffic.runForward(positionOf);
            setStarts(traffic.chosen);
            return;
        }
        int size = draft.size();
        long elapsed = 0;
        int delay = 0;
        spans = 0;
        for (int k = 0; k < size; k++) {
            int stop = draft.node[k];
            elapsed = Math.min(Nodes.HORIZON, elapsed + (draft.leg[k] == Legs.NO_WAY ? 0 : draft.leg[k]));
            pure[k] = (int) elapsed;
            delay = Math.max(delay, nodes.opens[stop] - pure[k]);
            least[k] = delay;
            ceiling[k] = Math.max(delay, nodes.closes[stop] - pure[k]);
            positionOf[stop] = k;
            if (draft.gap[stop] != Nodes.NO_LIMIT) {
                addSpan(k);
            }
            elapsed += draft.service[stop];
        }
        for (int k = size - 2; k >= 0; k--) {
            ceiling[k] = Math.min(ceiling[k], ceiling[k + 1]);
        }
        for (int span = 0; span < spans; span++) {
            spanSlack[span] = Math.max(spanSlack[span], Math.max(0, least[spanTo[span]] - ceiling[spanFrom[span]]));
        }
        // Spans that overlap can still be at odds. Then the plain forward pass stands.
        System.arraycopy(least, 0, chosen, 0, size);
        setTimes(raiseSpans() ? least : chosen);
    }

    /** The vehicle leaves just in time, and does not wait to arrive at its end. */
    void setTimes(int[] delays) {
        if (traffic != null) {
            traffic.fit(pure, delays);
            setStarts(traffic.chosen);
            return;
        }
        isTimed = true;
        int last = draft.size() - 1;
        int fixed = draft.shift().past().stops;
        int previous = fixed > 0 ? delays[0] : delays[1];
        for (int k = 0; k <= last; k++) {
            int delay = (k == 0 || k == last) && k >= fixed ? previous : delays[k];
            arrive[k] = pure[k] + previous;
            begin[k] = pure[k] + delay;
            depart[k] = (int) Math.min(Integer.MAX_VALUE, (long) begin[k] + draft.service[draft.node[k]]);
            previous = delay;
        }
        if (fixed > 0) {
            depart[fixed - 1] -= draft.shift().past().hold;
        }
    }

    /** The same in traffic, from the starts of service of a solution. */
    void setStarts(int[] starts) {
        isTimed = true;
        int last = draft.size() - 1;
        int fixed = draft.shift().past().stops;
        TrafficTimes solved = Objects.requireNonNull(traffic);
        passAt(0, solved.setsOut(starts));
        depart[0] += draft.service[draft.node[0]];
        for (int k = 1; k <= last; k++) {
            drives[k] = solved.leaving(k, depart[k - 1]);
            int reached = (int) Math.min(starts[k], depart[k - 1] + (drives[k] == Legs.NO_WAY ? 0L : drives[k]));
            begin[k] = k == last && k >= fixed ? reached : starts[k];
            arrive[k] = begin[k] - reached <= TrafficTimes.ROUNDING ? begin[k] : reached;
            depart[k] = begin[k] + draft.service[draft.node[k]];
        }
        if (fixed > 0) {
            depart[fixed - 1] -= draft.shift().past().hold;
        }
    }

    /** Has the vehicle set out at another time, no later than just in time, and wait at its first stop. Tells whether it may. */
    boolean leaveAt(int time) {
        int last = draft.size() - 1;
        if (draft.shift().past().stops > 0
                || draft.shift().carrier.isTaxi
                || time < earliest(0)
                || arrive[last] - time > draft.gap[draft.node[last]]) {
            return false;
        }
        passAt(0, time);
        drives[1] = draft.leaving(1, time);
        arrive[1] = Math.min(begin[1], time + drives[1]);
        return true;
    }

    /** For times that were set by hand. */
    void noteDrives() {
        Past past = draft.shift().past();
        for (int k = 1; traffic != null && k < draft.size(); k++) {
            drives[k] = draft.leaving(k, (long) depart[k - 1] + (k == past.stops ? past.hold : 0));
        }
    }

    /** Replaces the times with those of a plan's route, which has the draft's stops and states all their times. */
    public void state(List<Stop> stops) {
        isTimed = true;
        int hidden = draft.shift().hiddenEnds();
        for (int index = 0; index < stops.size(); index++) {
            Stop stop = stops.get(index);
            arrive[index + hidden] = (int) stop.arrive().orElseThrow().millis();
            begin[index + hidden] = (int) stop.begin().orElseThrow().millis();
            depart[index + hidden] = (int) stop.depart().orElseThrow().millis();
        }
        if (hidden > 0) {
            int end = draft.size() - 1;
            passAt(0, arrive[1]);
            passAt(end, depart[end - 1]);
        }
        noteDrives();
    }

    void passAt(int position, int time) {
        arrive[position] = time;
        begin[position] = time;
        depart[position] = time;
    }

    /** For a draft whose times are set by hand. */
    void notePositions() {
        isTimed = true;
        for (int k = 0; k < draft.size(); k++) {
            positionOf[draft.node[k]] = k;
        }
    }

    /** After any timing: the position of a node of the draft. */
    public int positionOf(int node) {
        return positionOf[node];
    }
}
