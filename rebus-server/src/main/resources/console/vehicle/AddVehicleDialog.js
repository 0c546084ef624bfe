import { SelectField } from '../controls/SelectField.js';
import { TextField } from '../controls/TextField.js';
import { useForm } from '../controls/useForm.js';
import { apiTime, clock, timeFault } from '../day/time.js';
import { loadText } from '../day/words.js';
import { h } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';

/** A spare vehicle is described as the like of one in the fleet. */
export function AddVehicleDialog() {
  const { api, board, now } = useDesk();
  const initial = {
    id: '',
    like: board.vehicles[0]?.id ?? '',
    from: clock(Math.max(now, board.span[0])),
    to: clock(board.span[1]),
  };
  const form = useForm(initial, ({ id, like, from, to }) => ({
    id: id.trim() === '' ? 'Give the vehicle a name.' : board.lanes.has(id.trim()) && 'Another vehicle has this name.',
    like: like === '' && 'This day has no vehicle to copy.',
    from: timeFault(from),
    to: timeFault(to) || (!timeFault(from) && apiTime(to) <= apiTime(from) && 'The shift must end after it starts.'),
  }));
  const id = form.values.id.trim();
  const model = /** @type {import('../api/types.js').Vehicle} */ (board.lanes.get(form.values.like)?.vehicle);
  const command = () =>
    form.check() &&
    api.addVehicle({ ...model, id, shifts: [[form.values.from, form.values.to].map(apiTime)], breaks: undefined });
  return h(
    CommandDialog,
    { title: 'Add a vehicle', confirm: 'Add the vehicle', done: `${id} has joined the fleet`, command },
    h(TextField, { label: 'Name', ...form.field('id') }),
    h(SelectField, {
      label: 'Same build and depot as',
      hint: model?.layouts.map(loadText).join(', or '),
      choices: board.vehicles.map((member) => [member.id, member.id]),
      ...form.field('like'),
    }),
    h(
      'div',
      { class: 'columns' },
      h(TextField, { label: 'Shift starts', ...form.field('from') }),
      h(TextField, { label: 'Shift ends', ...form.field('to') }),
    ),
  );
}
