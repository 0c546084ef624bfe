/** A day from an operator's sheets of bookings, vehicles and addresses. For the modules of REBUS only. */
package rebus.io.sheets;
