/** Riders, places, vehicles, trips and holidays: their checks, calendars and changes. It knows nothing of days. */
package rebus.server.agency.records;
