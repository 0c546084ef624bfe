import { Dialog } from '../controls/Dialog.js';
import { count } from '../day/words.js';
import { h } from '../preact.js';
import { Changes } from './Changes.js';
import { useDesk } from './desk.js';

/** @param {import('../api/types.js').Outcome & { title: string }} props */
export function ChangesDialog({ title, moved }) {
  const { dismiss } = useDesk();
  return h(
    Dialog,
    { title, eager: true, onClose: dismiss },
    h('p', null, `${count(moved.length, 'trip')} changed vehicle.`),
    h(Changes, { moved }),
  );
}
