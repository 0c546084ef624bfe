/** The matrix of road times against GraphHopper's own routes. */
@NullMarked
package rebus.bench.roads;

import org.jspecify.annotations.NullMarked;
