/** The cost terms: those of section 3.2 of the paper, and the costs of a fleet. */
package rebus.objectives;
