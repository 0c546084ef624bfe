package rebus.core.partition;

/** One thing that can be chosen. */
public final class Column {
    final int[] rows;
    final int kind;
    final double cost;

    /** It covers these rows, and is of a kind of which only a limited number may be chosen. */
    public Column(int[] rows, int kind, double cost) {
        this.rows = rows;
        this.kind = kind;
        this.cost = cost;
    }
}
