package rebus.core.problem;

import com.google.common.collect.Iterables;
import com.google.common.collect.ObjectArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import rebus.api.BadInputException;
import rebus.api.day.FleetVehicle;
import rebus.core.binding.Link;

/** The links between a problem's requests, and between the shifts of a vehicle, by index. */
public final class LinkTable {
    /** The name of the engine's rule for shifts. */
    public static final String SHIFT = "shift";

    private static final int MOST_LINKED = 1000;
    private static final int[] ALONE = {};
    private static final Precedence[] NO_PRECEDENCE = {};
    private static final Pairing[] NO_PAIRING = {};

    /** Another request that must be in the same route, or else in the same vehicle. */
    public record Pairing(String rule, int other, boolean sameRoute) {}

    private final Problem problem;
    private final Nodes nodes;
    private final int[][] groups;
    private final String[] rules;
    private final Pairing[][] pairings;
    private final Precedence[][] precedences;

    /** Towards the first request of a group, while they are gathered. */
    private final int[] parent;

    private boolean hasGroups;
    private boolean hasPairings;
    private boolean hasPrecedences;

    /** For a problem that has its nodes and shifts. */
    LinkTable(Problem problem) {
        this.problem = problem;
        nodes = problem.nodes;
        groups = new int[problem.requests()][];
        rules = new String[groups.length];
        pairings = new Pairing[groups.length][];
        precedences = new Precedence[nodes.size()][];
        parent = new int[groups.length];
        Arrays.fill(groups, ALONE);
        Arrays.fill(pairings, NO_PAIRING);
        Arrays.fill(precedences, NO_PRECEDENCE);
        Arrays.setAll(parent, request -> request);
        for (int request = 0; request < groups.length; request++) {
            for (Link link : problem.binding.rules().linksOf(problem.request(request))) {
                add(request, link);
            }
        }
        if (hasGroups) {
            gatherGroups();
        }
        linkShifts();
    }

    /** Whether any requests are served all or none. */
    public boolean hasGroups() {
        return hasGroups;
    }

    public boolean hasPairings() {
        return hasPairings;
    }

    /** Whether the times of one route can limit those of another. */
    public boolean hasPrecedences() {
        return hasPrecedences;
    }

    /** The requests that are served all or none with this one, itself too, in order of time; none if it stands alone. */
    public int[] groupOf(int request) {
        return groups[request];
    }

    /** The name of a constraint that links a request of a group. */
    public String ruleOf(int request) {
        return rules[request];
    }

    public Pairing[] pairingsOf(int request) {
        return pairings[request];
    }

    /** Those that a node is part of, but for any that the windows alone ensure. */
    public Precedence[] precedencesAt(int node) {
        return precedences[node];
    }

    /** Whether where or when a request rides is limited by where and when others do. */
    public boolean isBound(int request) {
        return pairings[request].length
                        + precedences[Nodes.pickup(request)].length
                        + precedences[Nodes.dropoff(request)].length
                > 0;
    }

    private void add(int request, Link link) {
        int node = problem.nodeOf(link.other());
        if (node < 0 || !nodes.isRider(node)) {
            return;
        }
        int other = Nodes.request(node);
        hasGroups = true;
        parent[root(request)] = root(other);
        rules[request] = link.rule();
        rules[other] = link.rule();
        if (link.kind() == Link.Kind.AFTER) {
            add(new Precedence(link.rule(), Nodes.dropoff(other), Nodes.pickup(request), link.stay(), null, nodes));
        } else if (link.kind() != Link.Kind.SERVED_WITH) {
            boolean sameRoute = link.kind() == Link.Kind.SAME_ROUTE;
            pairings[request] = ObjectArrays.concat(pairings[request], new Pairing(link.rule(), other, sameRoute));
            pairings[other] = ObjectArrays.concat(pairings[other], new Pairing(link.rule(), request, sameRoute));
            hasPairings = true;
        }
    }

    private void add(Precedence order) {
        if (!isEnsuredByWindows(order)) {
            precedences[order.first] = ObjectArrays.concat(precedences[order.first], order);
            precedences[order.second] = ObjectArrays.concat(precedences[order.second], order);
            hasPrecedences = true;
        }
    }

    /** Once a day is under way, windows are widened for what is late, and ensure nothing. */
    private boolean isEnsuredByWindows(Precedence order) {
        int service = 0;
        for (Shift shift :
                nodes.isRider(order.first) ? Iterables.concat(problem.shifts, problem.hires) : List.<Shift>of()) {
            service = Math.max(service, shift.service[order.first]);
        }
        return (problem.situation.routes().isEmpty() || !nodes.isRider(order.first))
                && order.soonestAfter((long) nodes.lastChance[order.first] + service) <= nodes.soonest[order.second];
    }

    private int root(int request) {
        int root = request;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    /** Nothing that is owed is called off for another's sake, so a group with such a request need not be whole. */
    private void gatherGroups() {
        Map<Integer, List<Integer>> byRoot =
                IntStream.range(0, groups.length).boxed().collect(Collectors.groupingBy(this::root));
        for (List<Integer> members : byRoot.values()) {
            if (members.size() > MOST_LINKED) {
                throw new BadInputException(
                        "",
                        rules[members.get(0)] + " links "
                                + problem.request(members.get(0)).id() + " to " + (members.size() - 1)
                                + " other requests; link at most " + MOST_LINKED + " together");
            }
            if (members.size() > 1
                    && members.stream()
                            .noneMatch(request -> problem.situation
                                    .owed()
                                    .contains(problem.request(request).id()))) {
                int[] group = members.stream()
                        .sorted(Comparator.comparingInt(this::legsBefore)
                                .thenComparingInt(request -> nodes.soonest[Nodes.pickup(request)]))
                        .mapToInt(Integer::intValue)
                        .toArray();
                members.forEach(request -> groups[request] = group);
            }
        }
    }

    private int legsBefore(int request) {
        int count = 0;
        for (int leg = request; precedences[Nodes.pickup(leg)].length > 0 && count < MOST_LINKED; count++) {
            leg = Nodes.request(precedences[Nodes.pickup(leg)][0].first);
        }
        return count;
    }

    private void linkShifts() {
        for (int one = 0; one < problem.shifts.size(); one++) {
            Shift shift = problem.shifts.get(one);
            if (!(shift.carrier.vehicle instanceof FleetVehicle own)
                    || own.fixedStart().isEmpty()
                    || own.fixedEnd().isEmpty()) {
                continue;
            }
            for (int other = 0; other < own.shifts().size(); other++) {
                if (other != shift.number
                        && own.shifts().get(other).opens().millis()
                                >= own.shifts().get(shift.number).closes().millis()) {
                    Shift later = problem.shifts.get(one - shift.number + other);
                    add(new Precedence(SHIFT, shift.end(), later.start, 0, shift.carrier.legs, nodes));
                }
            }
        }
    }
}
