import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { count } from '../day/words.js';
import { h } from '../preact.js';
import { StopCard } from './StopCard.js';
import { keyOf } from './useProgress.js';

/** @import { DriverStop } from '../api/types.js' */

/**
 * The stops before the next one, with what is known of each.
 * @param {{ stops: DriverStop[], isTapped: (stop: DriverStop) => boolean, onChoose: (stop: DriverStop) => void }} props
 */
export function EarlierStops({ stops, isTapped, onChoose }) {
  const unreported = stops.filter((stop) => !stop.done && !isTapped(stop)).length;

  /** @param {DriverStop} stop */
  function state(stop) {
    if (stop.done) {
      return h(
        Badge,
        stop.estimated ? { text: 'Done, time estimated' } : { text: 'Reported', tone: 'good', icon: 'check' },
      );
    }
    return [
      h(Badge, { text: isTapped(stop) ? 'Not confirmed' : 'No report', tone: 'warn' }),
      h(Button, { label: 'Go on from here', onPress: () => onChoose(stop) }),
    ];
  }

  return h(
    'details',
    { class: 'card last earlier' },
    h('summary', null, count(stops.length, 'earlier stop'), unreported > 0 && `, ${unreported} not reported`),
    h(
      'ol',
      { class: 'later' },
      stops.map((stop) =>
        h('li', { key: keyOf(stop) }, h(StopCard, { stop }), h('div', { class: 'spread' }, state(stop))),
      ),
    ),
  );
}
