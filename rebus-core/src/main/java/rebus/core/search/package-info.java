/** Improving a schedule by ruin and recreate, through the same insertion and so the same plugins. */
package rebus.core.search;
