/** Writes files so that a failed run leaves the old one whole. For the modules of REBUS only. */
package rebus.io.output;
