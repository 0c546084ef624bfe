import { agency } from '../../api/agency.js';
import { Dialog } from '../../controls/Dialog.js';
import { Note } from '../../controls/Note.js';
import { TextField } from '../../controls/TextField.js';
import { useAction } from '../../controls/useAction.js';
import { useForm } from '../../controls/useForm.js';
import { count } from '../../day/words.js';
import { h } from '../../preact.js';
import { pageAddress } from '../../shell/address.js';
import { useOffice } from '../context.js';

/** @param {{ rider: import('../../api/agency.js').Rider }} props */
export function EraseDialog({ rider }) {
  const { dismiss, report } = useOffice();
  const action = useAction();
  const form = useForm({ name: '' }, ({ name }) => ({
    name: name.trim().localeCompare(rider.name, 'en', { sensitivity: 'base' }) !== 0 && `Type ${rider.name}.`,
  }));
  const erase = () =>
    form.check() &&
    action.run(async () => {
      const { trips, days } = await agency.erase(rider.id);
      location.replace(pageAddress('riders'));
      report(`The rider is erased, with ${count(trips, 'trip')}, and from ${count(days, 'day')}.`);
    });
  return h(
    Dialog,
    {
      title: `Erase ${rider.name} for good?`,
      confirm: 'Erase for good',
      danger: true,
      action,
      onConfirm: erase,
      onClose: dismiss,
    },
    h(
      'p',
      null,
      'The rider’s record, home and trips are deleted, and rides to come are cancelled. Past days keep their figures, but nothing that names the rider.',
    ),
    h(Note, { tone: 'warn' }, 'This cannot be undone. It does not reach backups, saved files or printed sheets.'),
    h(TextField, { label: 'The rider’s name, to confirm', ...form.field('name') }),
  );
}
