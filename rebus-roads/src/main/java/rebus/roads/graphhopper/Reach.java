package rebus.roads.graphhopper;

/** A junction, with the time and length of a way between it and some point. */
record Reach(int node, double seconds, double metres) {}
