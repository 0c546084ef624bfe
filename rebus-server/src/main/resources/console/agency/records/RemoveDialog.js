import { agency } from '../../api/agency.js';
import { Checkbox } from '../../controls/Checkbox.js';
import { Dialog } from '../../controls/Dialog.js';
import { useAction } from '../../controls/useAction.js';
import { useAnswer } from '../../controls/useAnswer.js';
import { h, useState } from '../../preact.js';
import { useOffice } from '../context.js';
import { dateText } from '../dates.js';
import { useReach } from './reach.js';

/**
 * Deletes a record. One that repeats is skipped for a day, or ended.
 * @param {object} props
 * @param {import('../../api/agency.js').Kind} props.kind
 * @param {import('../../api/agency.js').Stored} props.record
 * @param {string} props.verb such as Delete
 * @param {string} props.what such as "this place"
 * @param {boolean} [props.repeats]
 * @param {string} [props.only] the one day to start with
 * @param {import('preact').ComponentChildren} [props.children]
 */
export function RemoveDialog({ kind, record, verb, what, repeats = false, only, children }) {
  const { today, dismiss, report } = useOffice();
  const action = useAction();
  const { field, fault, single, date } = useReach(repeats, only);
  const [forGood, setForGood] = useState(false);
  const onConfirm = () =>
    action.run(async () => {
      const reach = !repeats || (forGood && !single) ? {} : single ? { on: date } : { from: date };
      const when = reach.on ? ` for ${dateText(date, today)}` : reach.from ? ` from ${dateText(date, today)} on` : '';
      report(`Done${when}.`, await agency.remove(kind, record, reach));
    });
  return h(
    Dialog,
    {
      title: `${verb} ${what}?`,
      wide: repeats,
      confirm: verb,
      danger: true,
      disabled: Boolean(fault),
      action,
      onConfirm,
      onClose: dismiss,
    },
    children,
    field,
    repeats &&
      !single &&
      date === today &&
      h(Checkbox, {
        label: 'Delete its record too. Past days stay as they are.',
        checked: forGood,
        onInput: setForGood,
      }),
  );
}

/** @param {{ id: string, only?: string, children?: import('preact').ComponentChildren }} props */
export function CancelTripDialog({ id, only, children }) {
  const { value: trip } = useAnswer(() => agency.get('trips', id), [id]);
  return (
    trip &&
    h(
      RemoveDialog,
      {
        kind: 'trips',
        record: trip,
        verb: 'Cancel',
        what: `this trip of ${trip.riderName}`,
        repeats: trip.standing,
        only,
      },
      children,
      !trip.follows && h('p', { class: 'muted' }, 'A return that was booked with it is cancelled too.'),
    )
  );
}
