/**
 * The code that calls GraphHopper. It runs in the class loader of {@code rebus.roads.map.GraphHopperLoader}, so no other
 * package refers to it, and only types of the JDK and of the API pass in and out.
 */
package rebus.roads.graphhopper;
