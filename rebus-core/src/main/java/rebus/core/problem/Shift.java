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

    /** By node: {@link Nodes#service} and {@link Nodes#gap} in this vehicle. */
    public final int[] service;

    public final int[] gap;

    private final Nodes nodes;
    private Past past = Past.NONE;
    private int freeFrom;
    private int freeUntil = Integer.MAX_VALUE;

    Shift(Nodes nodes, Carrier carrier, String name, int number, int group, int start, int[] breaks) {
        this.nodes = nodes;
        this.carrier = carrier;
        this.name = name;
        this.number = number;
        this.group = group;
        this.start = start;
        this.breaks = breaks;
        service = nodes.serviceTimes(carrier).service;
        gap = nodes.serviceTimes(carrier).gap;
    }

    public int end() {
        return start + 1;
    }

    /** How many stops at each end of its tours no plan or plugin sees: a hire has no start or end to show. */
    public int hiddenEnds() {
        return carrier.isTaxi ? 1 : 0;
    }

    /** The first time at which the route can begin, if the driver takes this break before it; beyond any day if they cannot. */
    public int leavesAfter(int pause) {
        int begins = Math.max(freeFrom, nodes.opens[pause]);
        return begins > nodes.closes[pause] ? Legs.NO_WAY : Math.min(Legs.NO_WAY, begins + nodes.service[pause]);
    }

    /** The last time at which the route can end, if the driver takes this break after it; negative if they cannot. */
    public int backBefore(int pause) {
        int begins = Math.min(nodes.closes[pause], freeUntil - nodes.service[pause]);
        return begins < nodes.opens[pause] ? -1 : begins;
    }

    public int freeUntil() {
        return freeUntil;
    }

    /** Says between which times none of the vehicle's other routes is under way. Only while one thread has the problem. */
    public void setFreeTime(int from, int until) {
        freeFrom = from;
        freeUntil = until;
    }

    /** Lets a break begin off the road as late as this. Only for the one thread that set the problem up. */
    public void tolerateBreakFrom(int pause, int time) {
        nodes.tolerate(pause, time, 0);
        freeUntil = Math.max(freeUntil, Math.max(time, nodes.opens[pause]) + nodes.service[pause]);
    }

    public Past past() {
        return past;
    }

    void setPast(Past past) {
        this.past = past;
    }
}
