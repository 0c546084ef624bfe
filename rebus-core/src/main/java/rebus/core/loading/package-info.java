/** Finds plugins and presets, in the program itself and in a folder of jars. */
package rebus.core.loading;
