package rebus.roads;

import rebus.api.day.TravelTimes;
import rebus.api.plugin.TravelQuery;

/** The answer to a query. Cells are rounded to tenths, which is finer than any map and keeps a stored matrix short. */
public final class TimesTable implements TravelTimes {
    private final double[][] seconds;
    private final double[][] metres;
    private final double timeFactor;

    public TimesTable(TravelQuery query, double timeFactor) {
        seconds = new double[query.origins().size()][query.destinations().size()];
        metres = new double[query.origins().size()][query.destinations().size()];
        this.timeFactor = timeFactor;
    }

    /** Sets a cell, which has no way if either value is {@link #NO_WAY}. */
    public void set(int from, int to, double roadSeconds, double roadMetres) {
        boolean noWay = roadSeconds == NO_WAY || roadMetres == NO_WAY;
        seconds[from][to] = noWay ? NO_WAY : Math.rint(10 * roadSeconds * timeFactor) / 10;
        metres[from][to] = noWay ? NO_WAY : Math.rint(10 * roadMetres) / 10;
    }

    @Override
    public double seconds(int from, int to) {
        return seconds[from][to];
    }

    @Override
    public double metres(int from, int to) {
        return metres[from][to];
    }
}
