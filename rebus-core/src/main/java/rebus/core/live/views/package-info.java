/** What a moment shows: its plan, trips, alerts and figures. None of them is stored. */
package rebus.core.live.views;
