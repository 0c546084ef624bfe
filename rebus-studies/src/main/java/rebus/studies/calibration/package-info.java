/** Learns traffic, handling times and their spreads from the arrivals that drivers have reported. */
package rebus.studies.calibration;
