package rebus.core.problem;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import rebus.api.day.Break;
import rebus.api.day.ClockTime;
import rebus.api.day.Day;
import rebus.api.day.FleetVehicle;
import rebus.api.day.Place;
import rebus.api.day.Request;
import rebus.api.day.Vehicle;
import rebus.api.day.Window;
import rebus.api.plan.Route;
import rebus.api.plan.Stop;
import rebus.core.binding.Binding;
import rebus.core.binding.Limit;
import rebus.core.binding.PlaceIndex;
import rebus.core.binding.Probe;
import rebus.core.settings.Configuration;

/** A day, its plugins and its situation, by index. Once it is set up, threads can share it. */
public final class Problem {
    public final Day day;
    public final Configuration configuration;
    public final Situation situation;
    public final PlaceIndex places;
    public final Binding binding;
    public final Nodes nodes;
    public final Loads loads;
    public final Assignments assignments;

    /** The fleet's vehicles, then the tariffs. */
    public final List<Carrier> carriers = new ArrayList<>();

    /** The fleet's shifts, then the hires of the situation. A schedule has one slot for each. */
    public final List<Shift> shifts = new ArrayList<>();

    /** The pattern of a new hire, for each tariff and group. */
    public final List<Shift> hires = new ArrayList<>();

    public final Totals totals;
    public final LinkTable links;
    public final Declines declines;
    public final Ranks ranks;

    private final Map<Optional<String>, Integer> groups = new LinkedHashMap<>();
    private final Map<String, Integer> nodesByJob;
    private final Map<String, Integer> firstSlots = new HashMap<>();
    private final List<List<Limit>> limits = new ArrayList<>();
    private final int[] groupOf;
    private final Supplier<double[]> difficulties;

    /** For planning ahead. */
    public static Problem of(Day day, Configuration configuration, Probe probe) {
        Problem problem = new Problem(day, configuration, Situation.ahead(day), probe, true);
        Set<String> ids = new LinkedHashSet<>();
        problem.carriers.forEach(carrier -> ids.add(carrier.vehicle.id()));
        day.taxis().forEach(taxi -> ids.add(taxi.id()));
        configuration.checkVehicles(ids);
        return problem;
    }

    /** Sets a problem up. Tables pay for themselves in a search, but not for a single insertion. */
    public Problem(Day day, Configuration configuration, Situation situation, Probe probe, boolean tabulate) {
        this(day, configuration, situation, new Binding(configuration, day, situation.places(), probe), tabulate);
    }

    /** The same with plugins that are bound to the day already, so that the work is that of the situation's part alone. */
    public Problem(Day day, Configuration configuration, Situation situation, Binding binding, boolean tabulate) {
        this.day = day;
        this.configuration = configuration;
        this.situation = situation;
        places = binding.rules().extraTimes().addedTo(situation.places());
        this.binding = binding;
        List<Vehicle> vehicles = new ArrayList<>(situation.vehicles());
        vehicles.addAll(binding.taxis());
        LegTables tables = new LegTables(places, tabulate);
        for (Vehicle vehicle : vehicles) {
            carriers.add(new Carrier(carriers.size(), vehicle, binding, tables));
        }
        loads = new Loads(situation.requests(), vehicles, binding.rules().loads());
        totals = new Totals(carriers);
        groupOf = situation.requests().stream()
                .mapToInt(request -> groupIndex(request.group()))
                .toArray();
        assignments = new Assignments(
                situation.requests(),
                groupOf,
                binding.rules().admissions(),
                situation.changePenalty(),
                tabulate ? carriers.size() : 0);
        difficulties = Suppliers.memoize(() -> binding.difficulties(situation.requests()));
        nodesByJob = new HashMap<>(2 * requests());
        nodes = new Nodes(
                nodeCount(), carriers.stream().map(carrier -> carrier.extras).toList());
        addRequests();
        addHirePatterns();
        addFleet();
        situation.detours().forEach(detour -> addBreak(detour, false));
        situation.routes().forEach(this::addRunning);
        links = new LinkTable(this);
        declines = new Declines(this, links);
        ranks = new Ranks(situation.requests(), situation.owed(), links, declines);
    }

    /** Whether what one route does can decide whether another is allowed, or what it costs. */
    public boolean routesInteract() {
        return links.hasPrecedences() || links.hasPairings() || !totals.isEmpty();
    }

    public int requests() {
        return situation.requests().size();
    }

    public Request request(int request) {
        return situation.requests().get(request);
    }

    public int groupOf(int request) {
        return groupOf[request];
    }

    /** The node of a break or of a request's pickup; -1 if the day has no such job. */
    public int nodeOf(String job) {
        return nodesByJob.getOrDefault(job, -1);
    }

    /** The slot of a fleet vehicle's shift or of a running hire; -1 if there is none. */
    public int slotOf(Route route) {
        int first = firstSlots.getOrDefault(route.vehicle(), -1);
        int slot = first + route.shift();
        boolean exists = first >= 0
                && route.shift() >= 0
                && route.shift() < shifts.size() - first
                && shifts.get(slot).name.equals(route.vehicle());
        return exists && shifts.get(slot).carrier.isTaxi == route.taxi().isPresent() ? slot : -1;
    }

    /** The pattern for hiring a tariff for a group, if it is on offer. */
    public Optional<Shift> hireOf(String tariff, int group) {
        return hires.stream()
                .filter(hire -> hire.group == group && hire.name.equals(tariff))
                .findFirst();
    }

    /** The sum of the measures of difficulty. They are first asked when this is, since a single booking needs none. */
    public double difficulty(int request) {
        return difficulties.get()[request];
    }

    /** The node of a stop whose job is known, in a shift. */
    public int nodeOf(Stop stop, Shift shift) {
        return switch (stop.kind()) {
            case START -> shift.start;
            case END -> shift.end();
            case PICKUP, BREAK -> nodeOf(stop.job().orElseThrow());
            case DROPOFF -> nodeOf(stop.job().orElseThrow()) + 1;
        };
    }

    /** The nodes of the jobs among these stops. A break without a place is at the stop after it if it states that stop's place. */
    public int[] nodesOf(List<Stop> stops, Shift shift) {
        int[] found = new int[stops.size()];
        int count = 0;
        for (Stop stop : stops) {
            if (stop.job().isPresent()) {
                found[count++] = nodeOf(stop, shift);
            }
        }
        int[] jobs = Arrays.copyOf(found, count);
        if (shift.breaks.length > 0) {
            chooseSides(jobs, stops, shift);
        }
        return jobs;
    }

    private void chooseSides(int[] jobs, List<Stop> stops, Shift shift) {
        int index = 0;
        int before = nodes.place[shift.start];
        for (Stop stop : stops) {
            if (stop.job().isEmpty()) {
                continue;
            }
            int node = jobs[index];
            if (nodes.hasTwoSides(node)) {
                int after = nextPlace(jobs, index, shift);
                if (after != before && isAtNextStop(stop, before, after)) {
                    jobs[index] = Nodes.atNextStop(node);
                }
            } else if (nodes.place[node] >= 0) {
                before = nodes.place[node];
            }
            index++;
        }
    }

    /** Beside an open start or end a break shows the same place on both sides. The open side saves a leg. */
    private boolean isAtNextStop(Stop pause, int before, int after) {
        int open = Legs.open(places);
        return after == open
                || (before != open
                        && pause.place().equals(Optional.of(places.place(after).id())));
    }

    private int nextPlace(int[] jobs, int index, Shift shift) {
        int next = index + 1;
        while (next < jobs.length && nodes.place[jobs[next]] < 0) {
            next++;
        }
        return nodes.place[next < jobs.length ? jobs[next] : shift.end()];
    }

    private int groupIndex(Optional<String> group) {
        return groups.computeIfAbsent(group, unseen -> groups.size());
    }

    private int nodeCount() {
        int count = 2
                * (requests()
                        + situation.routes().size()
                        + (carriers.size() - situation.vehicles().size()) * groups.size());
        for (FleetVehicle vehicle : situation.vehicles()) {
            count += 2 * (vehicle.shifts().size() + vehicle.breaks().size());
        }
        return count + situation.detours().size();
    }

    private void addRequests() {
        for (Request request : situation.requests()) {
            nodesByJob.put(request.id(), nodes.size());
            List<Limit> own = binding.rules().limitsOf(request);
            limits.add(own);
            nodes.addRequest(request, own, places, configuration.handling());
        }
    }

    /** A request's limits as its rules state them, however its nodes have been widened since. */
    public List<Limit> limitsOf(int request) {
        return limits.get(request);
    }

    private void addHirePatterns() {
        for (Carrier tariff : carriers.subList(situation.vehicles().size(), carriers.size())) {
            for (int group = 0; group < groups.size(); group++) {
                hires.add(newHire(tariff, tariff.vehicle.id(), group));
            }
        }
    }

    private Shift newHire(Carrier tariff, String name, int group) {
        int nowhere = Legs.nowhere(places);
        int start = nodes.addShift(
                nowhere, nowhere, new Window(ClockTime.FIRST, ClockTime.LAST), Optional.empty(), situation.now());
        return new Shift(nodes, tariff, name, 0, group, start, new int[0]);
    }

    private void addFleet() {
        for (int index = 0; index < situation.vehicles().size(); index++) {
            FleetVehicle vehicle = situation.vehicles().get(index);
            firstSlots.put(vehicle.id(), shifts.size());
            for (int number = 0; number < vehicle.shifts().size(); number++) {
                int start = nodes.addShift(
                        indexOrOpen(vehicle.fixedStart()),
                        indexOrOpen(vehicle.fixedEnd()),
                        vehicle.shifts().get(number),
                        vehicle.maxDuration(),
                        situation.now());
                int[] breaks = vehicle.breaksOf(number).stream()
                        .mapToInt(pause -> addBreak(pause, vehicle))
                        .toArray();
                Shift shift = new Shift(
                        nodes, carriers.get(index), vehicle.id(), number, groupIndex(vehicle.group()), start, breaks);
                shift.setFreeTime(0, nextOpening(vehicle, number));
                shifts.add(shift);
            }
        }
    }

    private int indexOrOpen(Optional<Place> depot) {
        return depot.map(place -> places.indexOf(place.id())).orElse(Legs.open(places));
    }

    /** When the vehicle's next shift opens. A break that ends by then is off the road whatever that shift does. */
    private static int nextOpening(FleetVehicle vehicle, int number) {
        long closes = vehicle.shifts().get(number).closes().millis();
        long next = Integer.MAX_VALUE;
        for (int other = 0; other < vehicle.shifts().size(); other++) {
            long opens = vehicle.shifts().get(other).opens().millis();
            next = other != number && opens >= closes ? Math.min(next, opens) : next;
        }
        return (int) next;
    }

    private int addBreak(Break pause, FleetVehicle vehicle) {
        int node = addBreak(pause, true);
        nodes.mayBeOffRoad[node] = BreakRules.mayBeOffRoad(pause, vehicle);
        return node;
    }

    private int addBreak(Break pause, boolean twoSides) {
        nodesByJob.put(pause.id(), nodes.size());
        return nodes.addBreak(pause, places, twoSides);
    }

    private void addRunning(Situation.Running running) {
        Route route = running.route();
        if (route.taxi().isPresent()) {
            int group = groupOf[Nodes.request(nodeOf(route.stops().get(0).job().orElseThrow()))];
            Optional<Shift> pattern = hireOf(route.taxi().orElseThrow(), group);
            if (pattern.isEmpty()) {
                // Its tariff is no longer on offer.
                return;
            }
            firstSlots.put(route.vehicle(), shifts.size());
            shifts.add(newHire(pattern.get().carrier, route.vehicle(), group));
        }
        Shift shift = shifts.get(slotOf(route));
        if (situation.changePenalty() != 0) {
            Arrays.stream(nodesOf(route.stops(), shift))
                    .filter(nodes::isRider)
                    .forEach(node -> assignments.setHome(Nodes.request(node), shift.carrier));
        }
        if (running.fixedStops() > 0) {
            shift.setPast(Past.fixed(this, shift, running));
        }
    }
}
