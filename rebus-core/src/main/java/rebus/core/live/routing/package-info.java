/** Puts the engine to work on the routes of a moment: placing, promising, removing, timing and checking. */
package rebus.core.live.routing;
