/** The experiments and claims of the paper, held against this engine. */
package rebus.studies.paper;
