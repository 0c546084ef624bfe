import { Badge } from '../controls/Badge.js';
import { label } from '../day/words.js';
import { h } from '../preact.js';
import { useOffice } from './context.js';
import { dateText, nearness } from './dates.js';
import { shortName } from './places.js';
import { spanText, timingText } from './timing.js';

/** @import { Ride } from '../api/agency.js' */

/** @type {Record<string, string>} */
const SKIPPED = { holiday: 'Holiday', hold: 'On hold', except: 'Cancelled' };

/** @type {Record<string, string>} */
const TONES = { completed: 'good', aboard: 'accent', unserved: 'bad', 'no-show': 'warn' };

/** @param {Ride} ride */
function standing({ skipped, status, promised, vehicle }) {
  if (skipped || (status && status !== 'planned')) {
    const text = skipped ? SKIPPED[skipped] : status === 'unserved' ? 'No vehicle yet' : label(status ?? '');
    return h(Badge, { text, tone: skipped ? '' : TONES[status ?? ''] });
  }
  return (
    status && h(Badge, { text: promised ? `Pickup ${spanText(promised)}` : (vehicle ?? 'Planned'), tone: 'accent' })
  );
}

/**
 * A rider's trips, date by date.
 * @param {{ rides: Ride[], home?: string, marked?: string, actions?: (ride: Ride) => import('preact').ComponentChildren }} props
 *   the date that is `marked` stands out
 */
export function RideList({ rides, home, marked, actions }) {
  const { today } = useOffice();
  return h(
    'ul',
    { class: 'rides' },
    [...new Set(rides.map(({ date }) => date))].map((date) =>
      h(
        'li',
        { key: date, class: date === marked ? 'marked' : undefined },
        h('b', null, nearness(date, today) ?? dateText(date, today)),
        h(
          'ul',
          null,
          rides
            .filter((ride) => ride.date === date)
            .map((ride) =>
              h(
                'li',
                { class: ride.skipped ? 'skipped' : undefined },
                h(
                  'p',
                  null,
                  h('span', { class: 'number' }, timingText(ride)),
                  ' ',
                  h('span', null, `${shortName(ride.from, home)} → ${shortName(ride.to, home)}`),
                  ' ',
                  standing(ride),
                ),
                actions?.(ride),
              ),
            ),
        ),
      ),
    ),
  );
}
