/** A live day's state together with its plugins and indexes, and the ways to find and replace its parts. */
package rebus.core.live.snapshot;
