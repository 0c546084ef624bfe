import { TextField } from '../controls/TextField.js';
import { useForm } from '../controls/useForm.js';
import { apiMinutes, minutesFault } from '../day/time.js';
import { h } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';

/** @param {{ lane: import('../day/board.js').Lane }} props */
export function DelayDialog({ lane: { id, minutesLate } }) {
  const { api } = useDesk();
  const form = useForm({ minutes: minutesLate ? String(minutesLate) : '' }, ({ minutes }) => ({
    minutes: minutesFault(minutes),
  }));
  const command = () => form.check() && api.reportDelay(id, apiMinutes(form.values.minutes));
  return h(
    CommandDialog,
    { title: `${id} is running late`, confirm: 'Report the delay', done: `The route of ${id} is timed anew`, command },
    h('p', null, 'Its stops to come are timed anew, and all that it then misses is one item among the alerts.'),
    h(TextField, {
      label: 'Minutes behind',
      hint: 'In all, not on top of an earlier delay. 0 withdraws that.',
      input: { inputMode: 'numeric' },
      ...form.field('minutes'),
    }),
  );
}
