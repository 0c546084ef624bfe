package rebus.api.plugin;

import java.util.List;

/**
 * A figure of a finished plan, such as its emissions. It is shown beside the built-in ones in the plan file, the report, the
 * console and studies, and has no part in planning. Its settings are under {@code statistics.<name>}.
 *
 * <pre>{@code
 * public double measure(List<TimedRoute> routes, DayContext context) {
 *     return routes.stream().mapToDouble(TimedRoute::km).max().orElse(Double.NaN);
 * }
 * }</pre>
 *
 * <p>It needs API 1.1. Its name cannot be {@code vehicles} or the key of a built-in {@link rebus.api.plan.Statistic}.
 */
public interface PlanStatistic extends Plugin {
    /**
     * The figure for some routes. It is asked for all of a plan's, taxi hires included, and for those of each vehicle of the
     * fleet. On a live day it is also asked for the part that has been driven.
     *
     * @param routes there may be none
     * @return any finite number, or NaN if these routes have no such figure, as for the mean of no rides
     */
    double measure(List<TimedRoute> routes, DayContext context);

    /** Its name for people. By default {@code longest-ride} is "Longest ride". */
    default String label() {
        return Character.toUpperCase(name().charAt(0)) + name().substring(1).replace('-', ' ');
    }

    /** Its unit for people, such as {@code kg}; empty for a count. */
    default String unit() {
        return "";
    }

    /** Which way is better, when a study compares settings. */
    default boolean higherIsBetter() {
        return false;
    }
}
