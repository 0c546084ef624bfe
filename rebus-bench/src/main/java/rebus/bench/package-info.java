/** The command that runs benchmarks, and what they share. Each benchmark is a sub-command in a package of its own. */
@NullMarked
package rebus.bench;

import org.jspecify.annotations.NullMarked;
