/** Fetching travel times from a source, and checking what it gives. */
package rebus.core.travel;
