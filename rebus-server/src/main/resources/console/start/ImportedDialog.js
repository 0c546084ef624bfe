import { Dialog } from '../controls/Dialog.js';
import { Note } from '../controls/Note.js';
import { count } from '../day/words.js';
import { h } from '../preact.js';
import { addressOf } from '../shell/address.js';

/** What was made of the sheets. @param {{ created: import('../api/types.js').Created, onClose: () => void }} props */
export function ImportedDialog({ created: { name, requests, vehicles, unserved, notes = [], skipped = [] }, onClose }) {
  return h(
    Dialog,
    {
      title: `${name} is planned`,
      wide: true,
      eager: true,
      confirm: 'Open the day',
      onConfirm: () => (location.hash = addressOf(name)),
      onClose,
    },
    h(
      Note,
      { tone: unserved > 0 ? 'warn' : 'good' },
      `${count(requests, 'trip')} and ${count(vehicles, 'vehicle')}. ${unserved > 0 ? `${unserved} unserved` : 'Every trip has a vehicle'}.`,
    ),
    skipped.length > 0 &&
      h(
        Note,
        { tone: 'warn' },
        h('b', null, 'Skipped'),
        skipped.map(({ source, place, message }) => h('p', null, `${source}, ${place}: ${message}`)),
      ),
    h('h3', null, 'How the columns were read'),
    h('pre', { class: 'notes', tabIndex: 0 }, notes.join('\n')),
  );
}
