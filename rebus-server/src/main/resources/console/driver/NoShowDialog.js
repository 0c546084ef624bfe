import { Dialog } from '../controls/Dialog.js';
import { useAction } from '../controls/useAction.js';
import { riderName } from '../day/words.js';
import { h } from '../preact.js';

/** @param {{ request: import('../api/types.js').Request, report: () => Promise<unknown>, onClose: () => void }} props */
export function NoShowDialog({ request, report, onClose }) {
  const action = useAction();
  return h(
    Dialog,
    {
      title: `Is ${riderName(request)} not there?`,
      confirm: 'Report no-show',
      danger: true,
      action,
      onClose,
      onConfirm: () => action.run(() => report().then(onClose)),
    },
    h('p', null, 'The trip leaves your route.'),
  );
}
