/** The figures of closed days. */
package rebus.server.agency.report;
