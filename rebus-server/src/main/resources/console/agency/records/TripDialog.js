import { AddressField, endFault } from '../../address/AddressField.js';
import { agency } from '../../api/agency.js';
import { SelectField } from '../../controls/SelectField.js';
import { TextField } from '../../controls/TextField.js';
import { timeFault } from '../../day/time.js';
import { loadOf } from '../../day/words.js';
import { h } from '../../preact.js';
import { useOffice } from '../context.js';
import { calendarFaults, CalendarFields, calendarWriting, typedCalendar } from '../fields/CalendarFields.js';
import { needsFault, NeedsField, typedNeeds } from '../fields/NeedsField.js';
import { endOf, homeOf, isSamePlace, statedEnd } from '../places.js';
import { timingOf, typedTiming } from '../timing.js';
import { EditDialog } from './EditDialog.js';
import { useRecordInReach } from './reach.js';
import { useEdit } from './useEdit.js';

/** @import { Rider, SavedTrip } from '../../api/agency.js' */

const ANCHORS = [
  ['pickup', 'Pick up at'],
  ['dropoff', 'Arrive by'],
  ['will-call', 'When the rider calls'],
];

/** Reads what the dialog needs. @param {string} id @param {string} [only] the one day to start with */
export async function tripDialog(id, only) {
  const trip = await agency.get('trips', id);
  const rider = await agency.get('riders', trip.rider);
  const out = trip.follows && !trip.from && !trip.to ? await agency.get('trips', trip.follows.request) : undefined;
  return h(TripDialog, { trip, rider, usualNeeds: out?.needs ?? rider.needs, only });
}

/** @param {{ trip: SavedTrip, rider: Rider, usualNeeds: Rider['needs'], only?: string }} props */
function TripDialog({ trip, rider, usualNeeds, only }) {
  const { me, settings, today, report } = useOffice();
  const { field: reachField, single, record, reread, put } = useRecordInReach('trips', trip, trip.standing, only);
  const follows = !trip.starts;

  const edit = useEdit({
    record,
    reread,
    read: (own) => ({
      ...typedCalendar(own, false),
      ...typedTiming(own),
      from: endOf(own.fromPlace, own.from),
      to: endOf(own.toPlace, own.to),
      needs: typedNeeds(own.needs ?? usualNeeds),
      notes: own.notes ?? '',
    }),
    faults: (values) => ({
      ...(single ? {} : calendarFaults(values, today)),
      ...(follows ? { starts: false } : {}),
      from: endFault(values.from),
      to: endFault(values.to) || (isSamePlace(values.from, values.to) && 'This is where the trip starts.'),
      time: values.anchor !== 'will-call' && timeFault(values.time),
      needs: needsFault(values.needs),
    }),
    write: (values) => [
      ...(single ? [] : calendarWriting(values, today)),
      [['from', 'to'], { from: statedEnd(values.from, rider), to: statedEnd(values.to, rider) }],
      [['anchor', 'time'], timingOf(values, settings)],
      [['needs'], { needs: loadOf(values.needs.needs) }],
      [['notes'], { notes: values.notes.trim() || undefined }],
    ],
    save: async (changed) => report(`The trip of ${rider.name} is changed.`, await put(changed)),
  });
  const { field, values } = edit.form;
  const known = homeOf(rider);
  return h(
    EditDialog,
    { title: `Change a ${trip.standing ? 'standing ' : ''}${trip.follows ? 'return' : 'trip'} of ${rider.name}`, edit },
    reachField,
    h(
      'div',
      { class: 'columns' },
      h(SelectField, { label: 'When', choices: ANCHORS, ...field('anchor') }),
      values.anchor !== 'will-call' && h(TextField, { label: 'Time', input: { autofocus: true }, ...field('time') }),
    ),
    h(AddressField, { label: 'From', known, tiles: me.tiles, ...field('from') }),
    h(AddressField, { label: 'To', known, tiles: me.tiles, ...field('to') }),
    h(
      'div',
      { class: 'side-by-side at-the-foot' },
      h(NeedsField, field('needs')),
      h(TextField, { label: 'Notes for the driver', ...field('notes') }),
    ),
    !single && follows && h('p', { class: 'hint' }, 'It runs on the days of its way out.'),
    !single && (trip.standing || !follows) && h(CalendarFields, { form: edit.form, follows }),
  );
}
