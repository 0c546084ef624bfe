// A known rider's booking as it is typed, and the call that it becomes.

import { endFault } from '../../address/AddressField.js';
import { freshId } from '../../day/ids.js';
import { timeFault } from '../../day/time.js';
import { loadOf } from '../../day/words.js';
import { lastDateFault, repeatOf, ruleFault, ruleOf } from '../calendar.js';
import { dateFault, fullDate, nearness, typedDate } from '../dates.js';
import { needsFault, typedNeeds } from '../fields/NeedsField.js';
import { homeOf, isSamePlace, statedEnd } from '../places.js';
import { storedTime } from '../timing.js';

/** @import { End } from '../../address/end.js' */
/** @import { Rider } from '../../api/agency.js' */
/** @typedef {ReturnType<typeof newOrder>} Order */

/** What a rider brings to a booking. @param {Rider | undefined} rider */
export const ofRider = (rider) => ({
  rider,
  name: rider?.name ?? '',
  from: /** @type {End} */ (homeOf(rider).at(0) ?? { text: '' }),
  needs: typedNeeds(rider?.needs),
});

/** @param {Rider | undefined} rider @param {string} date @param {string} today */
export const newOrder = (rider, date, today) => ({
  ...ofRider(rider),
  id: freshId('T'),
  to: /** @type {End} */ ({ text: '' }),
  time: '',
  anchor: 'pickup',
  date: nearness(date, today) ?? fullDate(date),
  back: '',
  backTime: '',
  rule: ruleOf({}),
  ends: '',
  onHolidays: false,
  notes: '',
});

/** @param {Order} order @param {string} today @returns {Partial<Record<keyof Order, string | false>>} */
export const orderFaults = ({ rider, from, to, time, date, back, backTime, rule, ends, needs }, today) => ({
  name: !rider && 'Choose a rider from the list, or add a new one.',
  to: endFault(to) || (isSamePlace(from, to) && 'This is where the trip starts.'),
  time: timeFault(time),
  date: dateFault(date, today) || ((typedDate(date, today) ?? '') < today && 'This day is past.'),
  from: Boolean(rider) && endFault(from),
  backTime:
    back === 'timed' &&
    (timeFault(backTime) ||
      (!timeFault(time) && storedTime(backTime) <= storedTime(time) && 'This is not after the way out.')),
  rule: ruleFault(rule),
  ends: rule.every !== '' && lastDateFault(date, ends, today),
  needs: needsFault(needs),
});

/** What is the same as the rider's is left out, and so follows a change of the rider. @param {Order} order which has no faults @param {string} today */
export function bookingOf(
  { id, rider, from, to, time, anchor, date, back, backTime, rule, ends, onHolidays, needs, notes },
  today,
) {
  const load = loadOf(needs.needs);
  return {
    id,
    rider: rider?.id,
    from: statedEnd(from, rider),
    to: statedEnd(to, rider),
    [anchor === 'pickup' ? 'pickupTime' : 'appointmentTime']: storedTime(time),
    starts: typedDate(date, today) ?? '',
    ...(rule.every && { repeat: repeatOf(rule), ends: typedDate(ends, today), onHolidays: onHolidays || undefined }),
    returnTime: back === 'timed' ? storedTime(backTime) : undefined,
    returnWillCall: back === 'will-call' || undefined,
    needs: JSON.stringify(load) === JSON.stringify(rider?.needs) ? undefined : load,
    notes: notes.trim() || undefined,
  };
}
