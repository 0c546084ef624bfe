/** The commands of a live day. Each takes a {@link rebus.core.live.moment.Moment} and gives the next. */
package rebus.core.live.dispatch;
