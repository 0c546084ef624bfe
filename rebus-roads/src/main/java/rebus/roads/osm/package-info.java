/**
 * What OpenStreetMap's tags mean for a van. It reads units with GraphHopper's help, so only {@code rebus.roads.graphhopper}
 * refers to it.
 */
package rebus.roads.osm;
