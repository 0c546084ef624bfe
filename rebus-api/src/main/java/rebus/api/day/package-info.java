/** The problem: a day with its places, vehicles and requests. Every type here is immutable. */
package rebus.api.day;
