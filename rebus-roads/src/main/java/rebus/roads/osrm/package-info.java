/** Travel times from an OSRM server. */
package rebus.roads.osrm;
