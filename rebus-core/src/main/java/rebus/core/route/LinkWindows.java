package rebus.core.route;

import java.util.ArrayList;
import java.util.List;
import rebus.core.problem.Legs;
import rebus.core.problem.LinkTable;
import rebus.core.problem.Nodes;
import rebus.core.problem.Past;
import rebus.core.problem.Precedence;

/**
 * Narrows the windows of a draft's linked stops to what their partners leave them. Where both stops of a precedence are in the
 * draft, it divides the time between them, so that all timing can go by windows alone.
 */
final class LinkWindows {
    private final Nodes nodes;
    private final LinkTable links;
    private final Draft draft;
    private final Router router;
    private final List<Precedence> inner = new ArrayList<>();

    /** By node: its position, if the draft has the node there. */
    private final int[] positions;

    private int[] dividers = new int[0];

    /** Whether partners are taken to give way as far as they can. Their tours must then be timed again. */
    boolean partnersGiveWay;

    LinkWindows(Router router) {
        this.router = router;
        nodes = router.problem.nodes;
        links = router.problem.links;
        draft = router.draft;
        positions = new int[nodes.size()];
    }

    /** Finds the least solution within the narrowed windows, and tells whether there is one. */
    boolean solve(Timetable times) {
        narrow();
        if (inner.isEmpty()) {
            return times.solveWithinWindows();
        }
        if (!solveInOrder(times)) {
            return false;
        }
        times.solveGreatest();
        if (dividers.length < 2 * inner.size()) {
            dividers = new int[4 * inner.size()];
        }
        boolean overlap = false;
        for (int index = 0; index < inner.size(); index++) {
            Precedence order = inner.get(index);
            int first = positions[order.first];
            int second = positions[order.second];
            long soonest = Math.max(times.earliest(second), order.soonestAfter(leaves(first, times.earliest(first))));
            long wanted = (order.soonestAfter(leaves(first, wanted(times, first))) + wanted(times, second)) / 2;
            dividers[2 * index] = (int) Math.max(soonest, Math.min(times.latest(second), wanted));
            dividers[2 * index + 1] = (int) soonest;
            overlap |= order.soonestAfter(leaves(first, times.latest(first))) > times.earliest(second);
        }
        // Dividers that suit the riders can be at odds with each other. Those of the least solution never are.
        return !overlap || solveDivided(times, 0) || solveDivided(times, 1);
    }

    /** The time from which a stop may begin, by the tours of its partners, or else by their windows. */
    int notBefore(int node) {
        long soonest = nodes.soonest[node];
        for (Precedence order : links.precedencesAt(node)) {
            soonest = order.second == node ? Math.max(soonest, soonestFor(order)) : soonest;
        }
        return (int) Math.min(Legs.NO_WAY, soonest);
    }

    /** The time by which it must begin, if it takes this long. */
    int notAfter(int node, int service) {
        long latest = nodes.lastChance[node];
        for (Precedence order : links.precedencesAt(node)) {
            latest = order.first == node ? Math.min(latest, latestFor(order) - service) : latest;
        }
        return (int) Math.max(-1, latest);
    }

    private long soonestFor(Precedence order) {
        if (router.others().tourAt(order.first) != null) {
            return order.soonestAfter(router.others().timeAt(order.first, partnersGiveWay));
        }
        return isInGroup(order)
                ? order.soonestAfter((long) nodes.soonest[order.first] + nodes.service[order.first])
                : 0;
    }

    private long latestFor(Precedence order) {
        if (router.others().tourAt(order.second) != null) {
            return order.latestBefore(router.others().timeAt(order.second, partnersGiveWay));
        }
        return isInGroup(order) ? order.latestBefore(nodes.lastChance[order.second]) : Integer.MAX_VALUE;
    }

    /** Then a partner that is in no tour has yet to be put in one. */
    private boolean isInGroup(Precedence order) {
        return nodes.isRider(order.first) && links.groupOf(Nodes.request(order.first)).length > 0;
    }

    private void narrow() {
        inner.clear();
        for (int k = 0; k < draft.size(); k++) {
            positions[draft.node[k]] = k;
        }
        for (int k = 0; k < draft.size(); k++) {
            int node = draft.node[k];
            if (links.precedencesAt(node).length > 0) {
                narrow(k, node);
            } else {
                draft.soonest[node] = nodes.soonest[node];
                draft.lastChance[node] = nodes.lastChance[node];
            }
        }
    }

    /** A stop that has been made stays as it is, and a shift that is not driven is in nobody's way. */
    private void narrow(int position, int node) {
        long soonest = nodes.soonest[node];
        long latest = nodes.lastChance[node];
        if (position >= draft.shift().past().stops && (nodes.isRider(node) || !router.hasNoRequest())) {
            for (Precedence order : links.precedencesAt(node)) {
                if (isInDraft(order.first) && isInDraft(order.second)) {
                    if (order.second == node) {
                        inner.add(order);
                    }
                } else if (order.second == node) {
                    soonest = Math.max(soonest, soonestFor(order));
                } else {
                    latest = Math.min(latest, latestFor(order) - draft.shift().service[node]);
                }
            }
        }
        draft.soonest[node] = (int) Math.min(Legs.NO_WAY, soonest);
        draft.lastChance[node] = (int) Math.max(-1, latest);
    }

    private boolean isInDraft(int node) {
        return positions[node] < draft.size() && draft.node[positions[node]] == node;
    }

    /** Puts each second stop off until its first is far enough ahead. If that does not end, a ride drags the first along. */
    private boolean solveInOrder(Timetable times) {
        for (int round = 0; round <= inner.size() + 1 && times.solveWithinWindows(); round++) {
            boolean raised = false;
            for (Precedence order : inner) {
                int first = positions[order.first];
                long soonest = order.soonestAfter(leaves(first, times.earliest(first)));
                if (first > positions[order.second] || soonest > draft.lastChance[order.second]) {
                    return false;
                }
                if (soonest > times.earliest(positions[order.second])) {
                    draft.soonest[order.second] = Math.max(draft.soonest[order.second], (int) soonest);
                    raised = true;
                }
            }
            if (!raised) {
                return true;
            }
        }
        return false;
    }

    private boolean solveDivided(Timetable times, int choice) {
        if (choice > 0) {
            narrow();
        }
        for (int index = 0; index < inner.size(); index++) {
            Precedence order = inner.get(index);
            int divider = dividers[2 * index + choice];
            long beginBy = order.latestBefore(divider) - leaves(positions[order.first], 0);
            draft.soonest[order.second] = Math.max(draft.soonest[order.second], divider);
            draft.lastChance[order.first] = (int) Math.min(draft.lastChance[order.first], beginBy);
        }
        return times.solveWithinWindows();
    }

    /** When the rider has alighted at a position, if that begins at a time. The vehicle may stand there for longer. */
    private long leaves(int position, long begins) {
        Past past = draft.shift().past();
        return begins + draft.shift().service[draft.node[position]] - (position == past.stops - 1 ? past.hold : 0);
    }

    /** When the rider would like a stop to begin, as far as it can. */
    private long wanted(Timetable times, int position) {
        int node = draft.node[position];
        int pickup = Nodes.pickup(Nodes.request(node));
        long ride = (long) nodes.service[pickup]
                + draft.shift().carrier.legs.millis(nodes.place[pickup], nodes.place[pickup + 1]);
        long wanted = nodes.target[node] != Nodes.NO_TARGET
                ? nodes.target[node]
                : node == pickup ? nodes.target[pickup + 1] - ride : nodes.target[pickup] + ride;
        return Math.max(times.earliest(position), Math.min(times.latest(position), wanted));
    }
}
