import { Note } from '../controls/Note.js';
import { TextField } from '../controls/TextField.js';
import { useForm } from '../controls/useForm.js';
import { apiMinutes, clock, exactClock, minutesFault } from '../day/time.js';
import { h } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';

/** @param {{ lane: import('../day/board.js').Lane }} props */
export function BreakdownDialog({ lane: { id, shifts } }) {
  const { api, board, now } = useDesk();
  const form = useForm({ minutes: '' }, ({ minutes }) => ({ minutes: minutes !== '' && minutesFault(minutes) }));
  const { minutes } = form.values;
  const aboard = board.lanes.get(id)?.trips.filter(({ status }) => status === 'aboard') ?? [];
  const [opens = now] = shifts.find(([, closes]) => now <= closes) ?? [];
  const time = opens > now ? exactClock(opens) : undefined;
  const command = () =>
    form.check() && api.breakDown(id, { time, duration: minutes ? apiMinutes(minutes) : undefined });
  return h(
    CommandDialog,
    {
      title: `Report a breakdown of ${id}`,
      confirm: 'Report the breakdown',
      done: `${id} is broken down`,
      danger: true,
      command,
    },
    h(
      'p',
      null,
      time
        ? `The vehicle does not set out when its shift starts at ${clock(opens)}.`
        : 'The vehicle stops where it is.',
      ' The trips that it can no longer make are planned anew.',
    ),
    aboard.length > 0 &&
      h(Note, { tone: 'warn' }, `To be fetched by another vehicle: ${aboard.map((trip) => trip.name).join(', ')}.`),
    h(TextField, {
      label: 'Minutes out of service',
      hint: 'Leave it empty for the rest of the day.',
      input: { inputMode: 'numeric' },
      ...form.field('minutes'),
    }),
  );
}
