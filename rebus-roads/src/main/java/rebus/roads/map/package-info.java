/** An OpenStreetMap extract: the plugin, the cache of its imports, and the loading of GraphHopper and Lucene. */
package rebus.roads.map;
