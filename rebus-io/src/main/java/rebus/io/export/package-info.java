/** Driver sheets, trip lists and routes for other programs. For the modules of REBUS only. */
package rebus.io.export;
