import { Checkbox } from '../controls/Checkbox.js';
import { Dialog } from '../controls/Dialog.js';
import { SelectField } from '../controls/SelectField.js';
import { Table } from '../controls/Table.js';
import { h, useState } from '../preact.js';
import { useDesk } from './desk.js';
import { prefer, preference } from './preferences.js';

const KEYS = [
  ['B', 'Book a trip'],
  ['/', 'Find a trip or a vehicle'],
  ['R', 'Replan'],
  ['U', 'List the recent commands, to undo one'],
  ['A', 'Go to the alerts'],
  ['T', 'Go to the timeline'],
  ['↑ ↓ ← →', 'In the timeline, choose a vehicle and a stop'],
  ['+ − N', 'Zoom the timeline, or go to now'],
  ['M', 'Move the selected trip'],
  ['P', 'Pin or unpin it'],
  ['Esc', 'Close, or let go of a dragged trip'],
];
const THEMES = [
  ['', 'As the system'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

export function PreferencesDialog() {
  const { dismiss } = useDesk();
  const [, redraw] = useState({});
  /** @type {typeof prefer} */
  function choose(key, value) {
    prefer(key, value);
    redraw({});
  }
  return h(
    Dialog,
    { title: 'Keys and appearance', onClose: dismiss },
    h(SelectField, {
      label: 'Appearance',
      value: preference('theme'),
      choices: THEMES,
      onInput: (theme) => choose('theme', theme),
    }),
    h(Table, {
      caption: 'Keys',
      head: ['Key', 'Does'],
      rows: KEYS.map(([keys, words]) => [
        h(
          'span',
          { class: 'keys' },
          keys.split(' ').map((key) => h('kbd', null, key)),
        ),
        words,
      ]),
    }),
    h(Checkbox, {
      label: 'Use single keys as shortcuts',
      checked: preference('shortcuts') !== 'off',
      onInput: (on) => choose('shortcuts', on ? 'on' : 'off'),
    }),
  );
}
