/** The JSON that callers read. */
package rebus.server.views;
