/** Rows of cells from CSV files and workbooks, however they were saved. */
package rebus.io.grid;
