/** Keeps a reader within the memory that there is. */
package rebus.io.memory;
