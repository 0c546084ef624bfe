import { Select } from '../controls/Select.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { CommandList } from './CommandList.js';

export function History() {
  const { board } = useDesk();
  const [vehicle, setVehicle] = useState('');
  return h(
    'div',
    { class: 'page history' },
    h(
      'div',
      { class: 'page-head spread' },
      h(
        'div',
        null,
        h('h2', null, 'History'),
        h('p', { class: 'muted' }, 'Who changed what, the latest first. Undoing one leaves the later ones alone.'),
      ),
      h(Select, {
        wiring: { 'aria-label': 'Commands to show' },
        value: vehicle,
        choices: [['', 'Everything'], ...[...board.lanes.keys()].map((id) => [id, id])],
        onInput: setVehicle,
      }),
    ),
    h('div', { class: 'card stack tight' }, h(CommandList, { key: vehicle, vehicle: vehicle || undefined })),
  );
}
