/** What HTTP and durable storage add to a booking. */
@NullMarked
package rebus.bench.server;

import org.jspecify.annotations.NullMarked;
