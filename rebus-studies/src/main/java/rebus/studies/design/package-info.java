/** What a study compares, and the file that says so. */
package rebus.studies.design;
