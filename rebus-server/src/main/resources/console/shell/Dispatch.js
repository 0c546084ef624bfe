import { Booking } from '../booking/Booking.js';
import { Button } from '../controls/Button.js';
import { RouteMap } from '../map/RouteMap.js';
import { h, useLayoutEffect, useRef, useState } from '../preact.js';
import { Queue } from '../queue/Queue.js';
import { Timeline } from '../timeline/Timeline.js';
import { TripPanel } from '../trip/TripPanel.js';
import { VehiclePanel } from '../vehicle/VehiclePanel.js';
import { useDesk } from './desk.js';
import { useShortcuts } from './useShortcuts.js';

/**
 * @typedef {object} OpenBooking
 * @property {object} key tells one booking from the next
 * @property {import('../day/board.js').Trip} [trip] the one that it changes
 * @property {boolean} [returns] whether it books that trip's return instead
 * @property {boolean} [made] whether only its confirmation is left
 */

/**
 * The timeline, the map, the queue and the panel. A narrow screen shows one of the first three at a time.
 * It stays mounted behind other views, so that it keeps its place and a half-made booking.
 * @param {{ hidden: boolean, booking?: OpenBooking, onBooking: (booking?: OpenBooking) => void }} props
 */
export function Dispatch({ hidden, booking, onBooking }) {
  const { board, trip, lane, select } = useDesk();
  const [pane, setPane] = useState('timeline');
  const [largeMap, setLargeMap] = useState(false);
  const [sketch, setSketch] = useState(/** @type {import('../map/RouteMap.js').Sketch | undefined} */ (undefined));
  const opened = useRef(false);
  const selected = Boolean(trip ?? lane);
  const bookingShown = Boolean(booking) && !selected;

  // What had the focus may have gone with the panel that held it.
  useLayoutEffect(() => {
    if (opened.current && document.activeElement === document.body) {
      document.getElementById(selected ? 'panel' : 'timeline')?.focus({ preventScroll: true });
    }
    opened.current = true;
  }, [trip?.id, lane?.id, bookingShown]);

  /** @param {string} id */
  const jumpTo = (id) => () => {
    setPane(id);
    requestAnimationFrame(() => document.getElementById(id)?.focus());
  };
  useShortcuts(hidden ? {} : { Escape: selected && (() => select({})), t: jumpTo('timeline'), a: jumpTo('queue') });

  /** @param {string} own @param {string} label @param {import('../controls/Icon.js').IconName} icon */
  const tab = (own, label, icon) =>
    h(Button, { label, icon, look: 'quiet', pressed: pane === own, onPress: () => setPane(own) });

  return h(
    'div',
    {
      class: `dispatch${largeMap ? ' large-map' : ''}`,
      hidden,
      'data-pane': bookingShown || (selected && pane === 'queue') ? 'map' : pane,
    },
    h(
      'div',
      { class: 'panes', role: 'group', 'aria-label': 'Pane to show' },
      tab('timeline', 'Timeline', 'timeline'),
      tab('map', 'Map', 'map'),
      tab('queue', `Alerts (${board.queue.length})`, 'alert'),
    ),
    h(Timeline, null),
    h(RouteMap, { sketch: bookingShown ? sketch : undefined, large: largeMap, onResize: () => setLargeMap(!largeMap) }),
    h(Queue, null),
    trip ? h(TripPanel, { key: trip.id, trip }) : lane && h(VehiclePanel, { key: lane.id, lane }),
    booking &&
      h(Booking, {
        key: booking.key,
        trip: booking.trip,
        returns: booking.returns,
        hidden: hidden || selected,
        onSketch: setSketch,
        onMade: (made) => onBooking({ ...booking, made }),
        onClose: () => onBooking(undefined),
      }),
  );
}
