/** Plugins to read and copy. Between them they use every shape. None is installed. */
package rebus.examples;
