/** A live day as stored pieces, and back. */
package rebus.server.record;
