import { Badge } from '../controls/Badge.js';
import { Note } from '../controls/Note.js';
import { clock, durationText, MINUTE, seconds, windowText } from '../day/time.js';
import { h } from '../preact.js';
import { Reasons } from '../trip/Reasons.js';

/** @param {number} shift */
const shiftText = (shift) =>
  shift === 0 ? 'As asked' : `${durationText(Math.abs(shift))} ${shift > 0 ? 'later' : 'earlier'}`;

/** @param {import('../api/types.js').Offer} offer */
export const lateText = ({ lateForAppointmentSeconds: late }) =>
  late && `${durationText(Math.max(MINUTE, late))} after the appointment`;

/**
 * In the order of the clock. The best is chosen at first.
 * @param {{ quote: import('../api/types.js').Quote, keeps: boolean, chosen: number, onChoose: (index: number) => void }} props
 *   `keeps` if the rider has a trip, which stands until an offer is taken
 */
export function Offers({ quote: { offers, reasons }, keeps, chosen, onChoose }) {
  return h(
    'div',
    { class: 'section stack tight' },
    offers.length > 0 &&
      h(
        'fieldset',
        { class: 'choices' },
        h('legend', null, 'Pickup times that can be promised'),
        offers
          .toSorted((one, other) => one.offsetSeconds - other.offsetSeconds)
          .map((offer) =>
            h(
              'label',
              { class: 'choice' },
              h('input', {
                type: 'radio',
                name: 'offer',
                checked: offer === offers[chosen],
                onChange: () => onChoose(offers.indexOf(offer)),
              }),
              h('b', { class: 'number' }, windowText(offer.promised)),
              h(
                'span',
                { class: 'hint' },
                offer.dropoff && `there ${clock(seconds(offer.dropoff)).replace(/\s[AP]M/, '')}`,
                offer.taxi && ', by taxi',
              ),
              h(Badge, { text: shiftText(offer.offsetSeconds), tone: offer.offsetSeconds === 0 ? 'good' : '' }),
              lateText(offer) && h('p', { class: 'field-error' }, `Arrives ${lateText(offer)}`),
            ),
          ),
      ),
    (offers.length === 0 || reasons.length > 0) && [
      h(
        Note,
        { tone: 'warn' },
        offers.length > 0 ? 'No vehicle can keep the time asked for.' : 'No vehicle has room at or near this time.',
        keeps && ' The trip is unchanged so far.',
      ),
      h(Reasons, { reasons }),
    ],
  );
}
