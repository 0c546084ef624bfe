/** Serves live days over HTTP. Start with {@link rebus.server.Server}. */
package rebus.server;
