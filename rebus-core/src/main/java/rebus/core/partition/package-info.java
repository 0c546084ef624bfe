/** Set partitioning: choosing columns that cover each row exactly once, at the least cost. It knows nothing of routes. */
package rebus.core.partition;
