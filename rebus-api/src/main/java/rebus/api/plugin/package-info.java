/**
 * The plugin contracts. Start with {@link rebus.api.plugin.CostTerm} or {@link rebus.api.plugin.Constraint}.
 *
 * <p>A plugin says what is true, once, in the narrowest shape that fits; the engine decides when to ask and what to
 * remember. So every function that a plugin gives must keep these promises:
 *
 * <ul>
 *   <li>It is <b>pure</b>: the same arguments give the same answer, whatever was asked before. It may be asked any
 *       number of times, or never, also about routes that are then thrown away.
 *   <li>It is <b>safe for threads</b>: several call it at once. Capturing only immutable values is enough.
 *   <li>It <b>keeps no view</b>. A leg, timed stop or timed route is valid only during the call, as the engine reuses it.
 *   <li>A cost is <b>finite and not negative</b>, in minutes and kilometres where it has units. The engine applies the weight.
 * </ul>
 *
 * <p>A function that throws, or gives another cost, stops the run with the name of its plugin and jar.
 */
package rebus.api.plugin;
