/** Serves the pages of the console, and the libraries that they load. */
package rebus.server.console;
