/** What the runs of a study show: means, paired differences and trade-offs. */
package rebus.studies.findings;
