package rebus.core.route;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.core.binding.PlaceIndex;
import rebus.core.problem.Loads;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;

/** A stop order that is being tried. Its arrays are reused, and hold for each stop the leg that leads to it. */
public final class Draft {
    public static final int[] NO_BREAKS = {};

    public final int[] node;
    public final int[] place;

    /** The usual time; or, for a leg that has been driven, the time that it took. */
    public final int[] leg;

    /** After {@link #fillLoads}: the load, and the number of requests aboard, on leaving. */
    public final int[] load;

    public final int[] aboard;

    /** By node: the window that it is timed in. It is the problem's own unless {@link LinkWindows} narrows it. */
    final int[] soonest;

    final int[] lastChance;

    /** NaN for a leg that has not been priced, as most drafts are refused before their cost matters. */
    final double[] legCost;

    /** By node: {@link Shift#service} and {@link Shift#gap} of its shift. */
    int[] service;

    int[] gap;
    final Nodes nodes;
    private final PlaceIndex places;
    private final Loads loads;
    private @Nullable Shift shift;
    private @Nullable Tour origin;
    private int size;
    private int fixedStops;

    /** Whether {@link #load} and {@link #aboard} are those of the stops as they are. */
    private boolean hasLoads;

    /** Whether all stops with a priced leg were copied from tours of its shift in which no request has an assignment cost. */
    boolean copiesAreFree;

    /** The position from which breaks wait for the next stop to give them its place; 0 if none does. */
    private int unplacedFrom;

    private int[] offRoad = NO_BREAKS;
    private int offRoadBefore;
    private boolean hasOtherSplits;
    private int leavesFrom;
    private int backBy;

    Draft(Problem problem) {
        nodes = problem.nodes;
        loads = problem.loads;
        soonest = problem.links.hasPrecedences() ? nodes.soonest.clone() : nodes.soonest;
        lastChance = problem.links.hasPrecedences() ? nodes.lastChance.clone() : nodes.lastChance;
        places = problem.places;
        service = nodes.service;
        gap = nodes.gap;
        node = new int[nodes.size()];
        place = new int[nodes.size()];
        leg = new int[nodes.size()];
        load = new int[nodes.size()];
        aboard = new int[nodes.size()];
        legCost = new double[nodes.size()];
    }

    public Shift shift() {
        return Objects.requireNonNull(shift);
    }

    public int size() {
        return size;
    }

    /** The place of a stop as plans and plugins see it. An open start or end is at that of the stop next to it. */
    public Place placeAt(int position) {
        for (int distance = 0; distance < size; distance++) {
            int at = Math.min(place[Math.max(0, position - distance)], place[Math.min(size - 1, position + distance)]);
            if (at < places.size()) {
                return places.place(at);
            }
        }
        return ((FleetVehicle) shift().carrier.vehicle).start();
    }

    /** The part of the leg to a position that is for parking at its end. */
    int setup(int position) {
        return position < fixedStops ? 0 : places.setup(place[position - 1], place[position]);
    }

    /** The tour that it began from, if any. */
    @Nullable
    Tour origin() {
        return origin;
    }

    /** Begins anew, with the start of the shift. */
    public void start(Shift in) {
        shift = in;
        origin = null;
        service = in.service;
        gap = in.gap;
        node[0] = in.start;
        place[0] = nodes.place[in.start];
        size = 1;
        fixedStops = in.past().stops;
        hasLoads = false;
        copiesAreFree = true;
        unplacedFrom = 0;
        setOffRoad(NO_BREAKS);
    }

    /** Begins anew, with the start of a tour and the breaks that it takes off the road. */
    public void start(Tour tour) {
        start(tour.shift);
        origin = tour;
        offRoad = tour.offRoad;
    }

    /** Becomes the start of the shift, these stops, and its end. Breaks that are not among them are off the road, if they may be. */
    public void set(Shift in, int[] stops) {
        start(in);
        if (in.breaks.length > 0) {
            leaveOut(IntStream.of(in.breaks)
                    .filter(pause -> nodes.mayBeOffRoad[pause]
                            && IntStream.of(stops).noneMatch(stop -> nodes.breakOf(stop) == pause))
                    .toArray());
        }
        for (int stop : stops) {
            add(stop);
        }
        add(in.end());
    }

    /** Becomes the tour. */
    public void set(Tour tour) {
        start(tour);
        add(tour, 1, tour.size);
    }

    /** Becomes the tour with a request's two stops after these positions. */
    public void splice(Tour tour, int request, int pickupAfter, int dropoffAfter) {
        start(tour);
        add(tour, 1, pickupAfter + 1);
        add(Nodes.pickup(request));
        add(tour, pickupAfter + 1, dropoffAfter + 1);
        add(Nodes.dropoff(request));
        add(tour, dropoffAfter + 1, tour.size);
    }

    public void add(int stop) {
        hasLoads = false;
        int at = nodes.place[stop];
        if (at == Nodes.AHEAD && unplacedFrom == 0) {
            unplacedFrom = size;
        }
        if (at >= 0 && unplacedFrom > 0) {
            for (int k = unplacedFrom; k < size; k++) {
                driveTo(k, at);
            }
            unplacedFrom = 0;
        }
        node[size] = stop;
        driveTo(size, at >= 0 ? at : place[size - 1]);
        size++;
    }

    private void driveTo(int position, int to) {
        Shift in = shift();
        place[position] = to;
        leg[position] =
                position < in.past().stops ? in.past().legs[position] : in.carrier.legs.millis(place[position - 1], to);
        legCost[position] = Double.NaN;
    }

    /** How long the leg to a position takes if it leaves at a time. */
    public int leaving(int position, long time) {
        return position < fixedStops
                ? leg[position]
                : shift().carrier.legs.leaving(place[position - 1], place[position], leg[position], time);
    }

    /** How long before a time that leg has to leave, to arrive by then. */
    public int arriving(int position, long time) {
        return position < fixedStops
                ? leg[position]
                : shift().carrier.legs.arriving(place[position - 1], place[position], leg[position], time);
    }

    /** Adds the stops of a tour from one position up to another. Legs that stay as they were are copied. */
    public void add(Tour tour, int from, int to) {
        boolean sameLegs = tour.shift.carrier.legs == shift().carrier.legs;
        hasLoads = false;
        copiesAreFree &= tour.shift == shift && !tour.hasAssignmentCost;
        int next = from;
        while (next < to && !(sameLegs && unplacedFrom == 0 && place[size - 1] == tour.place[next - 1])) {
            add(tour.node[next++]);
        }
        // The place of the last breaks may depend on what is added next.
        int copiedTo = to;
        while (tour.hasBreakAhead && copiedTo > next && nodes.place[tour.node[copiedTo - 1]] < 0) {
            copiedTo--;
        }
        for (int at = size; next < copiedTo; next++, at++) {
            node[at] = tour.node[next];
            place[at] = tour.place[next];
            leg[at] = tour.leg[next];
            legCost[at] = tour.legCost[next];
            size = at + 1;
        }
        while (next < to) {
            add(tour.node[next++]);
        }
    }

    /** The breaks that the driver takes before or after the route, in the order in which they can be over. */
    public int[] offRoad() {
        return offRoad;
    }

    /** Has these breaks, and no others, taken off the road. */
    public void leaveOut(int[] breaks) {
        setOffRoad(
                breaks.length < 2
                        ? breaks
                        : IntStream.of(breaks)
                                .boxed()
                                .sorted(Comparator.comparingInt(shift()::leavesAfter))
                                .mapToInt(Integer::intValue)
                                .toArray());
    }

    /** No longer keeps time off the road for some breaks. */
    public void forgetOffRoad(IntPredicate gone) {
        for (int pause : offRoad) {
            if (gone.test(pause)) {
                setOffRoad(IntStream.of(offRoad).filter(gone.negate()).toArray());
                return;
            }
        }
    }

    private void setOffRoad(int[] breaks) {
        offRoad = breaks;
        offRoadBefore = 0;
        hasOtherSplits = false;
        leavesFrom = 0;
        backBy = Nodes.HORIZON;
    }

    /** Has so many of the breaks off the road taken before the route, and the rest after it. */
    void splitOffRoad(int before, boolean othersMayDo) {
        Shift in = shift();
        offRoadBefore = before;
        hasOtherSplits = othersMayDo;
        leavesFrom = before == 0 ? 0 : in.leavesAfter(offRoad[before - 1]);
        backBy = Nodes.HORIZON;
        for (int index = before; index < offRoad.length; index++) {
            backBy = Math.min(backBy, in.backBefore(offRoad[index]));
        }
    }

    int offRoadBefore() {
        return offRoadBefore;
    }

    boolean hasOtherSplits() {
        return hasOtherSplits;
    }

    /** The time before which the vehicle may not leave, for the sake of breaks off the road. */
    int leavesFrom() {
        return leavesFrom;
    }

    /** The time by which it must be back for them. */
    int backBy() {
        return backBy;
    }

    int[] breakPositions() {
        int[] positions = NO_BREAKS;
        for (int k = shift().breaks.length == offRoad.length ? size : 1; k < size - 1; k++) {
            if (!nodes.isRider(node[k])) {
                positions = Arrays.copyOf(positions, positions.length + 1);
                positions[positions.length - 1] = k;
            }
        }
        return positions;
    }

    public void fillLoads() {
        if (hasLoads) {
            return;
        }
        hasLoads = true;
        int now = Loads.EMPTY;
        int requests = 0;
        for (int k = 0; k < size; k++) {
            int boards = nodes.boards[node[k]];
            if (boards != 0) {
                now = loads.after(now, node[k]);
                requests += boards;
            }
            load[k] = now;
            aboard[k] = requests;
        }
    }

    /** After {@link #fillLoads}: whether the vehicle holds every load. */
    public boolean loadsFit() {
        int vehicle = shift().carrier.index;
        for (int k = 1; k < size; k++) {
            if (!loads.fits(vehicle, load[k])) {
                return false;
            }
        }
        return true;
    }

    /** After {@link #fillLoads}: whether it is empty at every break, or, for a hire, nowhere on the way. */
    public boolean isWellFormed() {
        boolean taxi = shift().carrier.isTaxi;
        for (int k = 1; k < size - 1; k++) {
            if (nodes.isRider(node[k]) ? taxi && aboard[k] == 0 && k < size - 2 : aboard[k] > 0) {
                return false;
            }
        }
        return true;
    }
}
