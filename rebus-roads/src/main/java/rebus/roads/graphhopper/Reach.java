package rebus.roads.graphhopper;

/**
 * A way between a place and a node.
 *
 * @param key the edge by which the way arrives at the node, or leaves it
 * @param weight as in {@link VanWeighting}
 */
record Reach(int key, int node, double weight, double seconds, double metres) {}
