/** Invented days that resemble those of the Copenhagen service in the paper. */
package rebus.studies.generator;
