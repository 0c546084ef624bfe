package rebus.core.problem;

/** What one route is driven in: a shift of a fleet vehicle, a taxi hire that exists, or the pattern for a tariff's new hires. */
public final class Shift {
    public final Carrier carrier;

    /** The vehicle's id, the name of the hire, or the tariff's id. */
    public final String name;

    /** The index among the vehicle's shifts. */
    public final int number;

    public final int group;

    /** The start node. The end node is numbered one more. */
    public final int start;

    /** The nodes of its breaks. */
    public final int[] breaks;

    private Past past = Past.NONE;

    Shift(Carrier carrier, String name, int number, int group, int start, int[] breaks) {
        this.carrier = carrier;
        this.name = name;
        this.number = number;
        this.group = group;
        this.start = start;
        this.breaks = breaks;
    }

    public int end() {
        return start + 1;
    }

    /** How many stops at each end of its tours no plan or plugin sees: a hire has no start or end to show. */
    public int hiddenEnds() {
        return carrier.isTaxi ? 1 : 0;
    }

    public Past past() {
        return past;
    }

    void setPast(Past past) {
        this.past = past;
    }
}
