/** A plan joined to its day, in the words that reports and sheets show. */
package rebus.io.schedule;
