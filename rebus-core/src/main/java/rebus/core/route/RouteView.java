package rebus.core.route;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import rebus.api.day.ClockTime;
import rebus.api.day.Load;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.StopKind;
import rebus.api.day.Vehicle;
import rebus.api.plugin.TimedRoute;
import rebus.api.plugin.TimedStop;
import rebus.core.problem.Nodes;
import rebus.core.problem.Problem;

/** The timed draft as plugins see it. It shows whatever the draft holds at the moment. */
public final class RouteView implements TimedRoute {
    /** Counts the times that plugins have read. */
    int timesRead;

    private final Problem problem;
    private final Draft draft;
    private final Timetable times;
    private final List<StopView> views = new ArrayList<>();
    private final List<TimedStop> stops = new Stops();

    RouteView(Problem problem, Draft draft, Timetable times) {
        this.problem = problem;
        this.draft = draft;
        this.times = times;
    }

    /** The stop at a position of the draft. */
    TimedStop stop(int position) {
        while (views.size() <= position) {
            views.add(new StopView(views.size()));
        }
        return views.get(position);
    }

    private void noteRead() {
        timesRead++;
        times.publishUnlessTimed();
    }

    @Override
    public Vehicle vehicle() {
        return draft.shift().carrier.vehicle;
    }

    @Override
    public List<TimedStop> stops() {
        return stops;
    }

    @Override
    public double minutes() {
        noteRead();
        return (times.arrive[draft.size() - 1] - times.depart[0]) / 60_000.0;
    }

    @Override
    public double km() {
        double km = 0;
        for (int k = 1; k < draft.size(); k++) {
            km += draft.shift().carrier.legs.km(draft.place[k - 1], draft.place[k]);
        }
        return km;
    }

    @Override
    public double rideMinutes(Request request) {
        noteRead();
        int pickup = problem.nodeOf(request.id());
        int position = pickup < 0 ? draft.size() : times.positionOf(pickup);
        if (position >= draft.size() || draft.node[position] != pickup) {
            throw new IllegalArgumentException(request.id() + " is not in this route");
        }
        return (times.begin[times.positionOf(pickup + 1)] - times.depart[position]) / 60_000.0;
    }

    @Override
    public String toString() {
        return "a route of " + vehicle().id() + " with " + stops.size() + " stops";
    }

    private final class Stops extends AbstractList<TimedStop> implements RandomAccess {
        @Override
        public TimedStop get(int index) {
            return stop(Objects.checkIndex(index, size()) + draft.shift().hiddenEnds());
        }

        @Override
        public int size() {
            return draft.size() - 2 * draft.shift().hiddenEnds();
        }
    }

    private final class StopView implements TimedStop {
        private final int position;

        StopView(int position) {
            this.position = position;
        }

        @Override
        public Vehicle vehicle() {
            return RouteView.this.vehicle();
        }

        @Override
        public StopKind kind() {
            return problem.nodes.kind[draft.node[position]];
        }

        @Override
        public Optional<Request> request() {
            return Optional.ofNullable(
                    problem.nodes.job[draft.node[position]] instanceof Request request ? request : null);
        }

        @Override
        public Place place() {
            return draft.placeAt(position);
        }

        @Override
        public long arriveMillis() {
            noteRead();
            return times.arrive[position];
        }

        @Override
        public long beginMillis() {
            noteRead();
            return times.begin[position];
        }

        @Override
        public long departMillis() {
            noteRead();
            return times.depart[position];
        }

        @Override
        public double deviationMinutes() {
            noteRead();
            int target = problem.nodes.target[draft.node[position]];
            return target == Nodes.NO_TARGET ? 0 : (times.begin[position] - target) / 60_000.0;
        }

        @Override
        public int requestsOnArrival() {
            return position == 0 ? 0 : draft.aboard[position - 1];
        }

        @Override
        public int requestsOnDeparture() {
            return draft.aboard[position];
        }

        @Override
        public Load load() {
            return problem.loads.load(draft.load[position]);
        }

        @Override
        public String toString() {
            return "the stop of " + vehicle().id() + " at " + place().id() + " at " + ClockTime.nearest(beginMillis());
        }
    }
}
