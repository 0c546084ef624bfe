/** REBUS against other solvers, on the published dial-a-ride and pickup-and-delivery benchmarks. */
@NullMarked
package rebus.bench.peers;

import org.jspecify.annotations.NullMarked;
