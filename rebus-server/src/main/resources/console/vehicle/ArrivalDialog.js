import { TextField } from '../controls/TextField.js';
import { useForm } from '../controls/useForm.js';
import { visitName } from '../day/board.js';
import { apiTime, clock, timeFault } from '../day/time.js';
import { placeName } from '../day/words.js';
import { h } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';

/** For a driver who reports by radio. @param {{ vehicle: string, visit: import('../day/board.js').Visit }} props */
export function ArrivalDialog({ vehicle, visit }) {
  const { api } = useDesk();
  const { kind, job, shift, done } = visit;
  const reported = done && !visit.estimated;
  const form = useForm({ time: '' }, ({ time }) => ({ time: (done || time !== '') && timeFault(time) }));
  const { time } = form.values;
  const command = () =>
    form.check() &&
    api.reportArrival(vehicle, { kind, job, shift, time: time ? apiTime(time) : undefined, correction: reported });
  return h(
    CommandDialog,
    {
      title: reported ? 'Correct an arrival' : `${vehicle} has arrived`,
      confirm: 'Report',
      done: `The route of ${vehicle} is timed anew`,
      command,
    },
    h(
      'p',
      null,
      `${visitName(visit)}, ${placeName(visit.place)}, ${reported ? 'reported' : done ? 'estimated' : 'planned'} for ${clock(visit.begin)}.`,
      !done && ' The stops before it count as done, if there has been time for them.',
    ),
    h(TextField, { label: 'Arrived at', hint: done ? undefined : 'Leave it empty for now.', ...form.field('time') }),
  );
}
