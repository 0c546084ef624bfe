/** Runs a study on Apache Spark: one task for each batch of runs, with all that the study names sent along. */
@NullMarked
package rebus.spark;

import org.jspecify.annotations.NullMarked;
