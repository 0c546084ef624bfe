/** Jazzer's targets. Any input may be refused as bad; whatever else is thrown is a finding. */
@NullMarked
package rebus.fuzz;

import org.jspecify.annotations.NullMarked;
