/** Who may call, and how often. */
package rebus.server.access;
