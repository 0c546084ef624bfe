import { Dialog } from '../controls/Dialog.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { CommandList } from './CommandList.js';

/** The history without leaving the board. @param {{ job?: string, vehicle?: string }} props */
export function CommandsDialog({ job, vehicle }) {
  const { board, dismiss } = useDesk();
  const subject = vehicle ?? board.trips.get(job ?? '')?.name;
  return h(
    Dialog,
    { title: subject ? `History of ${subject}` : 'Recent commands', wide: true, eager: true, onClose: dismiss },
    h(CommandList, { job, vehicle }),
  );
}
