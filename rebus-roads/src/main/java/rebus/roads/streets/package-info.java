/**
 * The addresses and streets of an OpenStreetMap extract, in Lucene indexes. It needs the packed jars, so only {@code
 * GraphHopperLoader} loads it.
 */
package rebus.roads.streets;
