import { Dialog } from '../controls/Dialog.js';
import { h, useEffect, useState } from '../preact.js';

/**
 * It stays until the report is stored, or is known to wait for a connection.
 * @param {{ rider: string, isSending: boolean, onReport: () => void, onClose: () => void }} props
 */
export function NoShowDialog({ rider, isSending, onReport, onClose }) {
  const [reported, setReported] = useState(false);
  useEffect(() => {
    if (reported && !isSending) {
      onClose();
    }
  });

  function onConfirm() {
    onReport();
    setReported(true);
  }
  return h(
    Dialog,
    {
      title: `Is ${rider} not there?`,
      confirm: reported ? 'Sending…' : 'Report no-show',
      danger: true,
      disabled: reported,
      onClose,
      onConfirm,
    },
    h('p', null, 'The trip leaves your route.'),
  );
}
