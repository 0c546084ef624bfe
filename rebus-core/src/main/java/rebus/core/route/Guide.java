package rebus.core.route;

import java.util.List;
import rebus.core.binding.Hinge;
import rebus.core.problem.Nodes;

/**
 * What stop costs, route costs and route rules seem to want of one stop's time, as a {@link SoloProbe} found it. It only steers
 * the choice of timings and insertions. What is charged or refused always comes from the plugins, on the real route.
 *
 * @param base the least that the costs charged
 * @param costs what they charged beyond that, made convex
 * @param from the earliest start of service that the rules allowed
 * @param until the latest
 */
record Guide(double base, List<Hinge> costs, int from, int until) {
    static final Guide NONE = new Guide(0, List.of(), 0, Nodes.HORIZON);
}
