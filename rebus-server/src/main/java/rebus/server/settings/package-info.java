/** The operator's settings for a server. */
package rebus.server.settings;
