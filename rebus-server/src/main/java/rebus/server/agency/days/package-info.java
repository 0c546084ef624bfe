/** Makes days from the records, and brings later changes to them as ordinary commands. */
package rebus.server.agency.days;
