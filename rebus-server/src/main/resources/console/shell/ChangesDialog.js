import { Dialog } from '../controls/Dialog.js';
import { Note } from '../controls/Note.js';
import { sentence } from '../day/messages.js';
import { count } from '../day/words.js';
import { UndoButton } from '../history/UndoButton.js';
import { h } from '../preact.js';
import { Changes } from './Changes.js';
import { useDesk } from './desk.js';

/** What else a command has brought about. @param {import('../api/types.js').Outcome & { title: string }} props */
export function ChangesDialog({ title, moved = [], misfits = [], undoAt }) {
  const { dismiss } = useDesk();
  return h(
    Dialog,
    { title, eager: true, onClose: dismiss },
    misfits.length > 0 &&
      h(
        Note,
        { tone: 'warn' },
        h('b', null, 'Not all is as it was'),
        misfits.map((reason) => h('p', null, sentence(reason))),
      ),
    moved.length > 0 && [h('p', null, `${count(moved.length, 'trip')} changed vehicle.`), h(Changes, { moved })],
    undoAt && h('div', { class: 'cluster' }, 'A mistake?', h(UndoButton, { revision: undoAt })),
  );
}
