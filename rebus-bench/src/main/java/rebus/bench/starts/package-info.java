/** Cold starts of the distribution. */
@NullMarked
package rebus.bench.starts;

import org.jspecify.annotations.NullMarked;
