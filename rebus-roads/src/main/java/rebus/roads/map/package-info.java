/** Travel times from an OpenStreetMap extract: the plugin, and the loading of GraphHopper. */
package rebus.roads.map;
