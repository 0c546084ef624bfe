/** Times, dates and numbers as people type them into cells. */
package rebus.io.cells;
