/** The commands and views of a live day. Each command takes a {@link rebus.core.live.dispatch.Moment} and gives the next. */
package rebus.core.live.dispatch;
