package rebus.studies.design;

import java.io.Serializable;

/**
 * One variant on one day.
 *
 * @param variant its index in the study
 * @param day its index in the study
 * @param seed of the search, and of what happens on a simulated day
 */
public record Run(int variant, int day, long seed) implements Serializable {}
