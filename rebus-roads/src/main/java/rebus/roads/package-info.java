/** What the sources of travel times share. */
package rebus.roads;
