/** The commands of a live day. Each takes a {@link rebus.core.live.snapshot.RunningDay} and gives the next. */
package rebus.core.live.commands;
