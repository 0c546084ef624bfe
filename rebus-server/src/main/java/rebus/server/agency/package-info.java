/** An agency: the records that make days, and what is done with them. */
package rebus.server.agency;
