/** The three measures of section 3.1 of the paper, which order the requests for insertion. */
package rebus.objectives.difficulty;
