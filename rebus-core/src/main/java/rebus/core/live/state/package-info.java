/** A live day as plain data, which a host can store and give back. What a command leaves alone keeps its identity. */
package rebus.core.live.state;
