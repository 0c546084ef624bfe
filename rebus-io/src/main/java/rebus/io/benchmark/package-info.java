/** The text formats of the Cordeau and the Li and Lim benchmarks. */
package rebus.io.benchmark;
