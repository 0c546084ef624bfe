/** A live day at one moment: its parts, what it runs on, and where its vehicles are by the clock. */
package rebus.core.live.moment;
