package rebus.core.route;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rebus.core.problem.Loads;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;
import rebus.core.problem.Shift;

/** A stop order that is being tried. Its arrays are reused, and hold for each stop the leg that leads to it. */
public final class Draft {
    public final int[] node;
    public final int[] place;
    public final int[] leg;

    /** After {@link #fillLoads}: the load, and the number of requests aboard, on leaving. */
    public final int[] load;

    public final int[] aboard;

    /** NaN for a leg that has not been priced, as most drafts are refused before their cost matters. */
    final double[] legCost;

    private final Nodes nodes;
    private final Loads loads;
    private @Nullable Shift shift;
    private int size;

    Draft(Problem problem) {
        nodes = problem.nodes;
        loads = problem.loads;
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

    /** Begins anew, with the start of the shift. */
    public void start(Shift in) {
        shift = in;
        node[0] = in.start;
        place[0] = nodes.place[in.start];
        size = 1;
    }

    /** Becomes the start of the shift, these stops, and its end. */
    public void set(Shift in, int[] stops) {
        start(in);
        for (int stop : stops) {
            add(stop);
        }
        add(in.end());
    }

    /** Becomes the tour. */
    public void set(Tour tour) {
        start(tour.shift);
        add(tour, 1, tour.size);
    }

    /** Becomes the tour with a request's two stops after these positions. */
    public void splice(Tour tour, int request, int pickupAfter, int dropoffAfter) {
        start(tour.shift);
        add(tour, 1, pickupAfter + 1);
        add(Nodes.pickup(request));
        add(tour, pickupAfter + 1, dropoffAfter + 1);
        add(Nodes.dropoff(request));
        add(tour, dropoffAfter + 1, tour.size);
    }

    public void add(int stop) {
        Shift in = shift();
        int from = place[size - 1];
        int to = nodes.place[stop] == Nodes.FLOATING ? from : nodes.place[stop];
        node[size] = stop;
        place[size] = to;
        leg[size] = size < in.past().stops ? in.past().legs[size] : in.carrier.legs.millis(from, to);
        legCost[size] = Double.NaN;
        size++;
    }

    /** Adds the stops of a tour from one position up to another. Legs that stay as they were are copied. */
    public void add(Tour tour, int from, int to) {
        boolean sameLegs = tour.shift.carrier.legs == shift().carrier.legs;
        int next = from;
        while (next < to && !(sameLegs && place[size - 1] == tour.place[next - 1])) {
            add(tour.node[next++]);
        }
        for (int at = size; next < to; next++, at++) {
            node[at] = tour.node[next];
            place[at] = tour.place[next];
            leg[at] = tour.leg[next];
            legCost[at] = tour.legCost[next];
            size = at + 1;
        }
    }

    public void fillLoads() {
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
