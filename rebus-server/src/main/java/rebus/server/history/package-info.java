/** Reads a server's stored days without being a server. */
package rebus.server.history;
