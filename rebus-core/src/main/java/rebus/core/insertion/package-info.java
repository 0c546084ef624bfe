/** The paper's algorithm: the cheapest feasible insertion of a request, and a schedule built from such insertions. */
package rebus.core.insertion;
