/** The records as spreadsheets, in and out. */
package rebus.server.agency.sheets;
