/** The speed of insertion and search, and what the search gains. */
@NullMarked
package rebus.bench.engine;

import org.jspecify.annotations.NullMarked;
