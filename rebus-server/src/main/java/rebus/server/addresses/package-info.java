/** Finding addresses, and the streets that the map draws. */
package rebus.server.addresses;
