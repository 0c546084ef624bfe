import { kindsOfSpace } from '../booking/draft.js';
import { Note } from '../controls/Note.js';
import { SelectField } from '../controls/SelectField.js';
import { TextField } from '../controls/TextField.js';
import { useForm } from '../controls/useForm.js';
import { apiTime, clock, seconds, timeFault, windowText } from '../day/time.js';
import { attribute, loadOf, typedLoad } from '../day/words.js';
import { h, useState } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';
import { layoutFault, LayoutsField } from './LayoutsField.js';
import { shiftFaults, ShiftsField } from './ShiftsField.js';

/** @import { Vehicle } from '../api/types.js' */

/** The attributes that belong to one vehicle or its driver. Any other, such as a lift, is part of the build. */
const PERSONAL = /driver|name|phone|mail|plate|licen[cs]e|registration|note/i;

/** @param {Vehicle} model @returns {Vehicle} */
const buildOf = ({ attributes = {}, ...model }) => ({
  ...model,
  breaks: [],
  attributes: Object.fromEntries(Object.entries(attributes).filter(([key]) => !PERSONAL.test(key))),
});

/** Changes a vehicle for this day, or adds one as the like of another. @param {{ vehicle?: Vehicle }} props */
export function VehicleDialog({ vehicle }) {
  const { api, board, now } = useDesk();
  const fleet = [...board.lanes.values()].flatMap((lane) => lane.vehicle ?? []);
  const stated = vehicle?.shifts ?? [];
  const [shifts, setShifts] = useState(
    (vehicle ? stated.map((shift) => shift.map(seconds)) : [[Math.max(now, board.span[0]), board.span[1]]]).map(
      (shift) => shift.map(clock),
    ),
  );
  const [layouts, setLayouts] = useState((vehicle ?? fleet[0])?.layouts.map(typedLoad) ?? []);
  const initial = { id: vehicle?.id ?? '', like: fleet[0]?.id ?? '', driver: attribute(vehicle, 'driver'), rest: '' };
  const form = useForm(initial, ({ id, like }) => ({
    id:
      !vehicle &&
      (id.trim() === '' ? 'Give the vehicle a name.' : board.lanes.has(id.trim()) && 'Another vehicle has this name.'),
    like: like === '' && 'This day has no vehicle to copy.',
    rest: [...shiftFaults(shifts).flat(), ...layouts.map(layoutFault)].find(Boolean),
  }));
  const id = vehicle?.id ?? form.values.id.trim();

  /** One that was not retyped keeps its seconds. @param {string} text */
  const timeOf = (text) => stated.flat().find((own) => clock(seconds(own)) === text) ?? apiTime(text);
  /** @param {import('../api/types.js').Break} pause */
  const fits = ({ window: [opens] }) =>
    shifts.some(
      (shift) =>
        shift.some(timeFault) ||
        (seconds(timeOf(shift[0])) <= seconds(opens) && seconds(opens) <= seconds(timeOf(shift[1]))),
    );
  const dropped = vehicle?.breaks?.filter((pause) => !fits(pause)) ?? [];

  function command() {
    const model = vehicle ?? buildOf(/** @type {Vehicle} */ (fleet.find((own) => own.id === form.values.like)));
    return (vehicle ? api.changeVehicle : api.addVehicle)({
      ...model,
      id,
      shifts: shifts.map((shift) => shift.map(timeOf)),
      layouts: layouts.map(loadOf),
      breaks: model.breaks?.filter(fits),
      attributes: { ...model.attributes, driver: form.values.driver.trim() || undefined },
    });
  }

  /** @param {string} like */
  function copy(like) {
    form.field('like').onInput(like);
    setLayouts(board.lanes.get(like)?.vehicle?.layouts.map(typedLoad) ?? []);
  }

  const frame = vehicle
    ? { title: `Change ${id} for this day`, confirm: 'Save the changes', done: `${id} is changed` }
    : { title: 'Add a vehicle', confirm: 'Add the vehicle', done: `${id} has joined the fleet` };
  const kinds = [...new Set([...kindsOfSpace(board), 'seat', 'wheelchair'])];
  return h(
    CommandDialog,
    { ...frame, command: () => form.check() && command() },
    h(
      'div',
      { class: 'columns' },
      !vehicle && h(TextField, { label: 'Name', ...form.field('id') }),
      h(TextField, { label: 'Driver', ...form.field('driver') }),
    ),
    !vehicle &&
      h(SelectField, {
        label: 'Same build and depot as',
        choices: fleet.map((own) => [own.id, own.id]),
        ...form.field('like'),
        onInput: copy,
      }),
    h(ShiftsField, { shifts, checked: form.submitted, onChange: setShifts }),
    dropped.map((pause) =>
      h(Note, { tone: 'warn' }, `The break at ${windowText(pause.window)} is outside these hours, and is left out.`),
    ),
    h(LayoutsField, { kinds, layouts, checked: form.submitted, onChange: setLayouts }),
    vehicle && h('p', { class: 'hint' }, 'Trips that it can no longer make are planned anew.'),
  );
}
