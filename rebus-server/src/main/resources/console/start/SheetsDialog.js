import { Problem, save } from '../api/http.js';
import { server } from '../api/server.js';
import { Button } from '../controls/Button.js';
import { Checkbox } from '../controls/Checkbox.js';
import { Dialog } from '../controls/Dialog.js';
import { TextField } from '../controls/TextField.js';
import { useAction } from '../controls/useAction.js';
import { h, useState } from '../preact.js';
import { FileField, stem } from './FileField.js';
import { ImportedDialog } from './ImportedDialog.js';
import { asMapping, keep, recall } from './SheetsAnswers.js';
import { SheetsQuestions } from './SheetsQuestions.js';

/** @typedef {import('./SheetsAnswers.js').Answered} Answered */

const ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** @param {unknown} error */
const questionsOf = (error) => (error instanceof Problem ? (error.document.questions ?? []) : []);

/** The faults that no question on the page stands for; none if there are no others. @param {Error | undefined} error */
function besideQuestions(error) {
  const questions = questionsOf(error);
  if (!(error instanceof Problem) || questions.length === 0) {
    return error;
  }
  const faults = error.faults.filter(
    ({ source, message }) => source && !questions.some(({ text }) => message.startsWith(text)),
  );
  return faults.length > 0 ? new Problem(error.status, { faults }) : undefined;
}

/** @param {{ freeName: (wanted: string) => string, onClose: () => void }} props */
export function SheetsDialog({ freeName, onClose }) {
  const action = useAction();
  const [parts, setParts] = useState(/** @type {Record<string, File | string | undefined>} */ ({}));
  const [name, setName] = useState('');
  const [created, setCreated] = useState(/** @type {import('../api/types.js').Created | undefined} */ (undefined));
  const [asked, setAsked] = useState(/** @type {Answered[]} */ ([]));
  if (created) {
    return h(ImportedDialog, { created, answered: asked.filter(({ line }) => line), onClose });
  }
  const suggested = parts.bookings instanceof File ? freeName(String(parts.date || stem(parts.bookings))) : '';
  const { missingAddresses, notes = [] } = action.error instanceof Problem ? action.error.document : {};

  /** @param {string} key */
  const setter = (key) => (/** @type {File | string | undefined} */ value) =>
    setParts((old) => ({ ...old, [key]: value }));
  /** @param {string} key @param {string} label @param {string} hint */
  const file = (key, label, hint) =>
    h(FileField, {
      label,
      hint,
      onPick: (picked) => {
        setter(key)(picked);
        setAsked([]);
        action.clear();
      },
    });
  /** @param {string} key @param {string} label @param {string} hint */
  const text = (key, label, hint, type = 'text') =>
    h(TextField, { label, hint, value: String(parts[key] ?? ''), onInput: setter(key), input: { type } });

  /** Sends the sheets again as long as kept answers settle what is asked. @param {Answered[]} answered */
  async function upload(answered) {
    const form = new FormData();
    Object.entries({ ...parts, answers: asMapping(answered) }).forEach(([key, value]) => value && form.set(key, value));
    setAsked(answered);
    try {
      setCreated(await server.importDay(name.trim() || suggested, form));
    } catch (error) {
      const fresh = questionsOf(error)
        .filter(({ id }) => !answered.some(({ question }) => question.id === id))
        .map(recall);
      setAsked([...answered, ...fresh]);
      if (!fresh.some(({ line }) => line)) {
        throw error;
      }
      await upload([...answered, ...fresh]);
    }
  }

  const onConfirm = () =>
    action.run(() => {
      keep(asked);
      return upload(asked.filter(({ line }) => line));
    });

  return h(
    Dialog,
    {
      title: 'Upload sheets',
      wide: true,
      confirm: action.busy ? 'Planning…' : 'Plan the day',
      disabled: !parts.bookings || !parts.fleet,
      action: { ...action, error: besideQuestions(action.error) },
      onConfirm,
      onClose,
    },
    h(
      'div',
      { class: 'upload' },
      file('bookings', 'Bookings', 'A row for each trip.'),
      file('fleet', 'Vehicles', 'A row for each vehicle, or a day file.'),
      file('addresses', 'Addresses (optional)', 'If the bookings have no coordinates.'),
      text('date', 'Date (optional)', 'If the bookings hold several, or none.', 'date'),
    ),
    h(TextField, { label: 'Name of the day', value: name, onInput: setName, input: { placeholder: suggested } }),
    h(Checkbox, {
      label: `Run by the wall clock in ${ZONE}, for today or a day to come`,
      checked: Boolean(parts.zone),
      onInput: (on) => setter('zone')(on ? ZONE : ''),
    }),
    h(Checkbox, {
      label: 'Skip bad rows, and list them',
      checked: Boolean(parts.skipBadRows),
      onInput: (on) => setter('skipBadRows')(on ? 'true' : ''),
    }),
    h(
      'details',
      null,
      h('summary', null, 'Mapping, worksheet and encoding'),
      h(
        'div',
        { class: 'upload' },
        file('mapping', 'Mapping', 'For headers that are not recognised.'),
        text('worksheet', 'Worksheet', 'If the workbook has several.'),
        text('encoding', 'Encoding', 'Such as windows-1250.'),
      ),
    ),
    asked.length > 0 &&
      h(SheetsQuestions, {
        asked,
        onAnswer: (id, line) => setAsked(asked.map((own) => (own.question.id === id ? { ...own, line } : own))),
      }),
    notes.length > 0 &&
      h(
        'details',
        null,
        h('summary', null, 'How the columns were read'),
        h('pre', { class: 'notes' }, notes.join('\n')),
      ),
    missingAddresses &&
      h(Button, {
        label: 'Download the addresses that were not found',
        icon: 'download',
        onPress: () => save(new Blob([missingAddresses], { type: 'text/csv' }), 'missing-addresses.csv'),
      }),
  );
}
