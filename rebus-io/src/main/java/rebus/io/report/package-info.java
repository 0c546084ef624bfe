/** The sections of a plan's report. */
package rebus.io.report;
