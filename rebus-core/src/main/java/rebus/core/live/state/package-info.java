/** A live day as plain data: facts, decisions, and the estimates that follow from them. It needs no plugin. */
package rebus.core.live.state;
