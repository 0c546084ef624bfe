/** A day that is being driven: bookings, reports, breakdowns and replanning. Start at {@link rebus.core.live.LiveDay}. */
package rebus.core.live;
