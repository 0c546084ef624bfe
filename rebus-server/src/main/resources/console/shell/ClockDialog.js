import { TextField } from '../controls/TextField.js';
import { useForm } from '../controls/useForm.js';
import { apiTime, clock, timeFault } from '../day/time.js';
import { h } from '../preact.js';
import { CommandDialog } from './CommandDialog.js';
import { useDesk } from './desk.js';

export function ClockDialog() {
  const { api, now } = useDesk();
  const form = useForm({ time: '' }, ({ time }) => ({ time: timeFault(time) }));
  return h(
    CommandDialog,
    {
      title: 'Move the clock on',
      confirm: 'Set clock',
      done: 'The clock has moved',
      command: () => form.check() && api.setClock(apiTime(form.values.time)),
    },
    h(
      'p',
      null,
      `It is ${clock(now)}. Vehicles are taken to have kept to the plan until the new time. The clock cannot go back.`,
    ),
    h(TextField, { label: 'New time', ...form.field('time') }),
  );
}
