// Whether a change of something that repeats is for one day, or for all from that day on.

import { agency } from '../../api/agency.js';
import { useAnswer } from '../../controls/useAnswer.js';
import { h, useState } from '../../preact.js';
import { useOffice } from '../context.js';
import { dateFault, fullDate, typedDate } from '../dates.js';
import { DateField } from '../fields/DateField.js';

/** @param {boolean} repeats @param {string} [only] the one day to start with */
export function useReach(repeats, only) {
  const { today } = useOffice();
  const [single, setSingle] = useState(Boolean(only));
  const [text, setText] = useState(only ? fullDate(only) : 'Today');
  const date = typedDate(text, today);
  const fault = repeats && (dateFault(text, today) || ((date ?? '') < today && 'This day is past.'));

  /** @param {boolean} own @param {string} words */
  const choice = (own, words) =>
    h(
      'label',
      { class: 'choice' },
      h('input', { type: 'radio', name: 'reach', checked: single === own, onChange: () => setSingle(own) }),
      words,
    );
  return {
    fault,
    /** @type {import('../../api/agency.js').Reach} */
    reach: !repeats || fault ? {} : single ? { on: date } : { from: date },
    single: repeats && single,
    date: date ?? today,
    field:
      repeats &&
      h(
        'fieldset',
        { class: 'reach' },
        h('legend', { class: 'unseen' }, 'The days that this is for'),
        choice(true, 'Only this day'),
        choice(false, 'From this day on'),
        h(DateField, { label: 'Day', value: text, error: fault || undefined, onInput: setText }),
      ),
  };
}

/**
 * A trip or a vehicle as its form needs it: whole, or as it is on the one day that is changed.
 * @template {'trips' | 'vehicles'} K
 * @param {K} kind
 * @param {import('../../api/agency.js').Records[K]} opened
 * @param {boolean} repeats
 * @param {string} [only]
 */
export function useRecordInReach(kind, opened, repeats, only) {
  const scope = useReach(repeats, only);
  const { on } = scope.reach;
  const reread = () => agency.get(kind, opened.id, on);
  const { value: onTheDay } = useAnswer(() => (on ? reread() : undefined), [on]);
  return {
    ...scope,
    reread,
    record: onTheDay ?? opened,
    /** @param {{ id: string }} record */
    async put(record) {
      if (scope.fault) {
        throw new Error(scope.fault);
      }
      if (!on || onTheDay) {
        return agency.put(kind, record, scope.reach);
      }
      // It was saved before the day was read, so the changes were made on the whole record.
      const usual = new Map(Object.entries(opened));
      const changes = Object.entries(record).filter(([key, value]) => value !== usual.get(key));
      return agency.put(kind, { ...(await reread()), ...Object.fromEntries(changes) }, scope.reach);
    },
  };
}
