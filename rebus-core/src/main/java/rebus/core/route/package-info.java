/** One route at a time: building it, timing it and pricing it. */
package rebus.core.route;
