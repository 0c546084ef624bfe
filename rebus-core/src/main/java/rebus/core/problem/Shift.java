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

    public Past past() {
        return past;
    }

    void setPast(Past past) {
        this.past = past;
    }

    /** The stops that can no longer change. */
    public static final class Past {
        static final Past NONE = new Past(new int[0], 0);

        /** How many they are, from the start node on. */
        public final int stops;

        /** How long the drive to each of them took. */
        public final int[] legs;

        /** How long the vehicle stands after the last. For the timing this is part of that node's service. */
        public final int hold;

        Past(int[] legs, int hold) {
            this.stops = legs.length;
            this.legs = legs;
            this.hold = hold;
        }
    }
}
