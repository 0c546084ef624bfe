/** The operations of the API, by subject. */
package rebus.server.routes;
