import { server } from '../api/server.js';
import { Dialog } from '../controls/Dialog.js';
import { TextField } from '../controls/TextField.js';
import { useAction } from '../controls/useAction.js';
import { h, useState } from '../preact.js';
import { addressOf } from '../shell/address.js';
import { FileField, stem } from './FileField.js';

/** @param {{ freeName: (wanted: string) => string, onClose: () => void }} props */
export function DayFileDialog({ freeName, onClose }) {
  const action = useAction();
  const [file, setFile] = useState(/** @type {File | undefined} */ (undefined));
  const [name, setName] = useState('');
  const suggested = file ? freeName(stem(file)) : '';
  const onConfirm = () =>
    action.run(async () => {
      const created = await server.createDay(name.trim() || suggested, /** @type {File} */ (file));
      location.hash = addressOf(created.name);
    });
  return h(
    Dialog,
    {
      title: 'Open a day file',
      confirm: action.busy ? 'Planning…' : 'Plan the day',
      disabled: !file,
      action,
      onConfirm,
      onClose,
    },
    h(FileField, { label: 'Day file', onPick: setFile }),
    h(TextField, { label: 'Name of the day', value: name, onInput: setName, input: { placeholder: suggested } }),
  );
}
