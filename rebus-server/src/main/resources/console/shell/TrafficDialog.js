import { TextField } from '../controls/TextField.js';
import { useForm } from '../controls/useForm.js';
import { h } from '../preact.js';
import { CommandDialog } from './CommandDialog.js';
import { useDesk } from './desk.js';

export function TrafficDialog() {
  const { api, board } = useDesk();
  const form = useForm({ percent: String(Math.round(board.traffic.factor * 100)) }, ({ percent }) => ({
    percent: !(Number(percent) >= 10) && 'Type a percentage of 10 or more, such as 120.',
  }));
  const command = () => form.check() && api.setTraffic(Number(form.values.percent) / 100);
  return h(
    CommandDialog,
    { title: 'Traffic and weather', confirm: 'Apply', done: 'Travel times have changed', command },
    h('p', null, 'Every route is timed anew from now on, and what becomes late gets an alert.'),
    h(TextField, {
      label: 'Travel time, in percent of normal',
      hint: '120 makes every drive a fifth longer.',
      input: { inputMode: 'numeric' },
      ...form.field('percent'),
    }),
  );
}
