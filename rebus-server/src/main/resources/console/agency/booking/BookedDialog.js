import { Dialog } from '../../controls/Dialog.js';
import { Facts } from '../../controls/Facts.js';
import { h } from '../../preact.js';
import { calendarText } from '../calendar.js';
import { useOffice } from '../context.js';
import { dateText } from '../dates.js';
import { EffectList } from '../EffectList.js';
import { shortName } from '../places.js';
import { timingText } from '../timing.js';

/** What to read back to the rider. @param {{ booked: Awaited<ReturnType<typeof import('../../api/agency.js').agency.book>>, home?: string }} props */
export function BookedDialog({ booked: { trips, days }, home }) {
  const { today, report } = useOffice();
  const [out] = trips;
  const isShort = days.some(({ notDone }) => notDone.length > 0);
  return h(
    Dialog,
    {
      title: isShort ? `Saved for ${out.riderName}, but not all is planned` : `Booked for ${out.riderName}`,
      eager: true,
      onClose: () => report(`The trip of ${out.riderName} is saved.`),
    },
    h(Facts, {
      facts: [
        ['When', calendarText(out, today)],
        ['First on', out.standing && (out.next ? dateText(out.next, today) : 'No day within a year')],
        ...trips.map((trip) => [
          trip === out ? 'Out' : 'Back',
          [h('b', null, timingText(trip)), `, ${shortName(trip.fromPlace, home)} → ${shortName(trip.toPlace, home)}`],
        ]),
      ],
    }),
    days.length > 0
      ? h(EffectList, { days })
      : h('p', { class: 'muted' }, 'It gets its vehicle and its pickup window when the day is made.'),
  );
}
