import { agency } from '../../api/agency.js';
import { SelectField } from '../../controls/SelectField.js';
import { TextField } from '../../controls/TextField.js';
import { setDisplay } from '../../day/display.js';
import { minutesFault } from '../../day/time.js';
import { h, useState } from '../../preact.js';
import { useOffice } from '../context.js';
import { durationFault, durationOf, numeric, typedMinutes } from '../fields/minutes.js';
import { EditDialog } from './EditDialog.js';
import { useEdit } from './useEdit.js';

const WINDOWS = /** @type {const} */ (['pickupEarly', 'pickupLate', 'appointmentEarly', 'willCallWait']);
const OF_TRIPS = /** @type {const} */ (['boarding', 'alighting', 'maxExcessRide']);
const DURATIONS = [...WINDOWS, ...OF_TRIPS];

/** @typedef {(typeof DURATIONS)[number]} Duration */

const UNITS = [
  ['km', 'Kilometres'],
  ['miles', 'Miles'],
];
const CLOCKS = [
  ['24h', '14:30'],
  ['12h', '2:30 PM'],
];

/** What a first setup proposes. */
const proposals = () => ({
  zone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  boarding: '2m',
  alighting: '2m',
  maxExcessRide: '30m',
});

export function SettingsDialog() {
  const { settings, report } = useOffice();
  const [record] = useState(() => (settings.version === 0 ? { ...proposals(), ...settings } : settings));
  const edit = useEdit({
    record,
    reread: agency.settings,
    read: (own) => ({
      name: own.name ?? '',
      zone: own.zone ?? '',
      units: String(own.units),
      clock: String(own.clock),
      .../** @type {Record<Duration, string>} */ (
        Object.fromEntries(DURATIONS.map((key) => [key, typedMinutes(own[key])]))
      ),
    }),
    faults: (values) =>
      Object.fromEntries([
        ...WINDOWS.map((key) => [key, minutesFault(values[key])]),
        ...OF_TRIPS.map((key) => [key, durationFault(values[key])]),
      ]),
    write: (values) => [
      [['name'], { name: values.name.trim() || undefined }],
      [['zone'], { zone: values.zone || undefined }],
      [['units', 'clock'], { units: values.units, clock: values.clock }],
      ...DURATIONS.map((key) => /** @type {[Duration[], object]} */ ([[key], { [key]: durationOf(values[key]) }])),
    ],
    async save(changed) {
      setDisplay(await agency.saveSettings(changed));
      report('The settings are saved.');
    },
  });
  const { field, values } = edit.form;
  const zones = [...new Set([values.zone, ...Intl.supportedValuesOf('timeZone')])].filter(Boolean).sort();

  /** @param {Duration} key @param {string} label */
  const minutes = (key, label) => h(TextField, { label, input: numeric(), ...field(key) });
  return h(
    EditDialog,
    { title: 'Your service', edit },
    h(TextField, { label: 'Name', ...field('name') }),
    h(
      'div',
      { class: 'side-by-side' },
      h(SelectField, {
        label: 'Time zone',
        choices: [...zones.map((zone) => [zone, zone.replaceAll('_', ' ')]), ['', 'None: I set the clock by hand']],
        ...field('zone'),
      }),
      h(
        'div',
        { class: 'columns' },
        h(SelectField, { label: 'Distances', choices: UNITS, ...field('units') }),
        h(SelectField, { label: 'Times', choices: CLOCKS, ...field('clock') }),
      ),
    ),
    h('h3', { class: 'section' }, 'What riders are promised, in minutes'),
    h(
      'div',
      { class: 'terms' },
      minutes('pickupEarly', 'Pickup before the time asked'),
      minutes('pickupLate', 'Pickup after the time asked'),
      minutes('appointmentEarly', 'Arrival before an appointment'),
      minutes('willCallWait', 'Wait after calling for a return'),
    ),
    h('p', { class: 'hint' }, 'Each is the most that may happen. Trips that are booked keep their windows.'),
    h('h3', { class: 'section' }, 'Unless a rider has other times, in minutes'),
    h(
      'div',
      { class: 'columns' },
      minutes('boarding', 'Boarding'),
      minutes('alighting', 'Alighting'),
      minutes('maxExcessRide', 'Longest detour'),
    ),
  );
}
