/** Carrying out the runs of a study, and remembering those that are done. */
package rebus.studies.running;
