/** A day as the engine sees it: stops, shifts and loads by index, with the tables that stand in for plugins. */
package rebus.core.problem;
