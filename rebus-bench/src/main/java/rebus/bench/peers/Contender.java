package rebus.bench.peers;

/** The solvers, each with its name and its colour in the plot. */
enum Contender {
    REBUS("REBUS", "#0072b2"),
    YARDSTICK("yardstick", "#009e73"),
    JSPRIT("jsprit", "#d55e00"),
    ORTOOLS("OR-Tools", "#a8508a");

    final String label;
    final String colour;

    Contender(String label, String colour) {
        this.label = label;
        this.colour = colour;
    }
}
