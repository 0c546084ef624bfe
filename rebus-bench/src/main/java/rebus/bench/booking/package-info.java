/** How long the engine takes over a booking on a live day. */
@NullMarked
package rebus.bench.booking;

import org.jspecify.annotations.NullMarked;
