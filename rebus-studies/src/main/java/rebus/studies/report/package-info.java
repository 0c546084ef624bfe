/** The files that a study leaves: tables, its page and its provenance. */
package rebus.studies.report;
