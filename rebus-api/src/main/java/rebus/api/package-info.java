/** The two ways in which a call to REBUS fails: bad input, and a fault in a plugin. */
package rebus.api;
