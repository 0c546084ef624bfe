import { Dialog } from '../controls/Dialog.js';
import { h } from '../preact.js';

/** @param {{ rider: string, onReport: () => void, onClose: () => void }} props */
export function NoShowDialog({ rider, onReport, onClose }) {
  function onConfirm() {
    onReport();
    onClose();
  }
  return h(
    Dialog,
    { title: `Is ${rider} not there?`, confirm: 'Report no-show', danger: true, onClose, onConfirm },
    h('p', null, 'The trip leaves your route.'),
  );
}
