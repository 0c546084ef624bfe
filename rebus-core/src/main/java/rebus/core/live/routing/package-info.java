/** Puts the engine to work on some routes of a live day: estimating, placing, promising, removing and checking. */
package rebus.core.live.routing;
