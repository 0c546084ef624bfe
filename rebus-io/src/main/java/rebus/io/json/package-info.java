/** The pieces of days and plans as JSON, and a reader that reports all faults at once. For the modules of REBUS only. */
package rebus.io.json;
