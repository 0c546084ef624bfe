import { TextField } from '../controls/TextField.js';
import { useForm } from '../controls/useForm.js';
import { freshId } from '../day/ids.js';
import { apiMinutes, apiTime, clock, MINUTE, minutesFault, timeFault } from '../day/time.js';
import { h, useState } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';

/** @param {{ vehicle: string }} props */
export function BreakDialog({ vehicle }) {
  const { api, now } = useDesk();
  const [id] = useState(() => freshId('break-'));
  const form = useForm(
    { from: clock(now + MINUTE), to: clock(now + 31 * MINUTE), minutes: '30' },
    ({ from, to, minutes }) => ({
      from: timeFault(from),
      to: timeFault(to) || (!timeFault(from) && apiTime(to) < apiTime(from) && 'This is before the earliest start.'),
      minutes: minutesFault(minutes),
    }),
  );
  const { from, to, minutes } = form.values;
  const command = () =>
    form.check() && api.forceBreak(vehicle, { id, window: [from, to].map(apiTime), duration: apiMinutes(minutes) });
  return h(
    CommandDialog,
    { title: `Force a break on ${vehicle}`, confirm: 'Force the break', done: `${vehicle} has its break`, command },
    h('p', null, 'The break always goes in. Trips that it displaces are planned anew.'),
    h(
      'div',
      { class: 'columns' },
      h(TextField, { label: 'Earliest start', ...form.field('from') }),
      h(TextField, { label: 'Latest start', ...form.field('to') }),
      h(TextField, { label: 'Minutes', input: { inputMode: 'numeric' }, ...form.field('minutes') }),
    ),
  );
}
