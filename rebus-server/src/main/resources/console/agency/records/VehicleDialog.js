import { AddressField, endFault } from '../../address/AddressField.js';
import { Checkbox } from '../../controls/Checkbox.js';
import { TextField } from '../../controls/TextField.js';
import { loadOf, typedLoad } from '../../day/words.js';
import { h, useState } from '../../preact.js';
import { layoutFault, LayoutsField } from '../../vehicle/LayoutsField.js';
import { ShiftsField } from '../../vehicle/ShiftsField.js';
import { useOffice } from '../context.js';
import { calendarFaults, CalendarFields, calendarWriting, typedCalendar } from '../fields/CalendarFields.js';
import { BreaksField, dutyFaults, dutyWriting, typedDuties, WeekdaysField } from '../fields/DutyFields.js';
import { endOf, isSamePlace, statedPlace } from '../places.js';
import { EditDialog } from './EditDialog.js';
import { useRecordInReach } from './reach.js';
import { useEdit } from './useEdit.js';

/** @import { SavedVehicle } from '../../api/agency.js' */

/** A new one has the depot and the hours of another, but not its driver. @param {string} today @param {SavedVehicle} [like] @returns {SavedVehicle} */
const newVehicle = (today, like) => ({
  id: '',
  version: 0,
  starts: today,
  repeat: like?.repeat ?? 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
  shifts: like?.shifts ?? [['07:00', '17:00']],
  layouts: like?.layouts ?? [{ seat: 6, wheelchair: 1 }],
  ...(like && { start: like.start, startPlace: like.startPlace, end: like.start, endPlace: like.startPlace }),
});

/** @param {{ vehicle?: SavedVehicle, like?: SavedVehicle }} props */
export function VehicleDialog({ vehicle, like }) {
  const { me, kinds, today, report } = useOffice();
  const [opened] = useState(() => vehicle ?? newVehicle(today, like));
  const {
    field: reachField,
    single,
    record,
    reread,
    put,
  } = useRecordInReach('vehicles', opened, Boolean(vehicle?.repeat));
  const edit = useEdit({
    record,
    reread,
    read(own) {
      const [depot, finish] = [endOf(own.startPlace, own.start), endOf(own.endPlace, own.end)];
      return {
        ...typedCalendar(own, true),
        ...typedDuties(own),
        name: own.id,
        driver: own.driver ?? '',
        depot,
        endsElsewhere: !isSamePlace(depot, finish),
        finish,
        layouts: own.layouts.map(typedLoad),
      };
    },
    faults: (values) => ({
      ...(single ? {} : calendarFaults(values, today)),
      ...dutyFaults(values),
      name: values.name.trim() === '' && 'Type a name, such as Van 1.',
      depot: (!vehicle || values.depot.text.trim() !== '') && endFault(values.depot),
      finish: values.endsElsewhere && values.finish.text.trim() !== '' && endFault(values.finish),
      layouts: values.layouts.map(layoutFault).find(Boolean),
    }),
    write: (values) => [
      ...(single ? [] : calendarWriting(values, today)),
      ...dutyWriting(values, values.name.trim()),
      [['name'], { id: values.name.trim() }],
      [['driver'], { driver: values.driver.trim() || undefined }],
      [
        ['depot', 'endsElsewhere', 'finish'],
        { start: statedPlace(values.depot), end: statedPlace(values.endsElsewhere ? values.finish : values.depot) },
      ],
      [['layouts'], { layouts: values.layouts.map(loadOf) }],
    ],
    save: async (changed) => report(`${changed.id} is saved.`, await put(changed)),
  });
  const { form } = edit;
  const { field, values, checked } = form;
  return h(
    EditDialog,
    { title: vehicle ? `Change ${vehicle.id}` : 'New vehicle', edit },
    reachField,
    h(
      'div',
      { class: 'side-by-side' },
      !vehicle && h(TextField, { label: 'Name', ...field('name') }),
      h(TextField, { label: 'Driver', input: { autofocus: Boolean(vehicle) }, ...field('driver') }),
    ),
    h(AddressField, { label: 'Depot', tiles: me.tiles, ...field('depot') }),
    h(Checkbox, {
      label: 'It ends somewhere else',
      checked: values.endsElsewhere,
      onInput: field('endsElsewhere').onInput,
    }),
    values.endsElsewhere &&
      h(AddressField, {
        label: 'Ends at',
        hint: 'Or empty, to end at the last drop-off.',
        tiles: me.tiles,
        ...field('finish'),
      }),
    h(LayoutsField, { kinds, layouts: values.layouts, checked, onChange: field('layouts').onInput }),
    h('h3', { class: 'section' }, 'Hours'),
    h(ShiftsField, { shifts: values.shifts, checked, onChange: field('shifts').onInput }),
    h(BreaksField, { form }),
    !single && values.rule.every && h(WeekdaysField, { form, days: values.rule.days }),
    !single && [h('h3', { class: 'section' }, 'Days'), h(CalendarFields, { form })],
  );
}
