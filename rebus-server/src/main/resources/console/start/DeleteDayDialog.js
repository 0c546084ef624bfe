import { server } from '../api/server.js';
import { Dialog } from '../controls/Dialog.js';
import { useAction } from '../controls/useAction.js';
import { h } from '../preact.js';

/** @param {{ name: string, onClose: () => void }} props */
export function DeleteDayDialog({ name, onClose }) {
  const action = useAction();
  const onConfirm = () => action.run(() => server.deleteDay(name).then(onClose));
  return h(
    Dialog,
    { title: `Delete ${name}?`, confirm: 'Delete for good', danger: true, action, onConfirm, onClose },
    h('p', null, 'Its trips, its history and its drivers’ links go with it. This cannot be undone.'),
  );
}
