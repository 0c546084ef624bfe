/** What an operator sees of a running server: metrics, and failures for the log. Neither holds a user's text. */
package rebus.server.monitoring;
