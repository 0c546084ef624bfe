import { agency } from '../../api/agency.js';
import { Button } from '../../controls/Button.js';
import { Checkbox } from '../../controls/Checkbox.js';
import { Dialog } from '../../controls/Dialog.js';
import { SelectField } from '../../controls/SelectField.js';
import { Table } from '../../controls/Table.js';
import { TextField } from '../../controls/TextField.js';
import { useAction } from '../../controls/useAction.js';
import { capital, count } from '../../day/words.js';
import { h, useState } from '../../preact.js';
import { FileField } from '../../start/FileField.js';
import { useOffice } from '../context.js';

/** @import { Loaded } from '../../api/agency.js' */

const KINDS = ['riders', 'places', 'vehicles', 'trips', 'holidays'];
const CONTENTS = [['workbook', 'A workbook with a sheet for each kind'], ...KINDS.map((kind) => [kind, capital(kind)])];
const DATE_ORDERS = [
  ['', 'As the other dates show'],
  ['day-first', '3 February'],
  ['month-first', 'March 2'],
];
const FATES = /** @type {const} */ (['added', 'changed', 'unchanged']);

/** Records out to sheets, and in from them. What a sheet would change is shown before it does. */
export function RecordSheetsDialog() {
  const { mayChange, dismiss, report } = useOffice();
  const action = useAction();
  const [upload, setUpload] = useState({
    file: /** @type {File | undefined} */ (undefined),
    part: 'workbook',
    encoding: '',
    dateOrder: '',
    lenient: false,
  });
  const [tried, setTried] = useState(/** @type {{ upload: object, loaded: Loaded } | undefined} */ (undefined));
  const preview = tried?.upload === upload ? tried.loaded : undefined;

  /** @param {Partial<typeof upload>} part */
  function change(part) {
    action.clear();
    setUpload({ ...upload, ...part });
  }

  /** @param {File | undefined} file */
  const pick = (file) =>
    change({ file, part: KINDS.find((kind) => file?.name.toLowerCase().includes(kind.slice(0, -1))) ?? upload.part });

  async function load() {
    const form = new FormData();
    form.set(upload.part, upload.file ?? '');
    form.set('dryRun', String(!preview));
    form.set('encoding', upload.encoding.trim());
    form.set('dateOrder', upload.dateOrder);
    form.set('ignoreUnknownColumns', String(upload.lenient));
    const loaded = await agency.loadSheets(form);
    const [added, changed] = [loaded.added, loaded.changed].map((counts) =>
      Object.values(counts).reduce((sum, own) => sum + own, 0),
    );
    return preview
      ? report(`${count(added, 'record')} added, ${changed} changed.`, loaded)
      : setTried({ upload, loaded });
  }

  /** @param {string} label @param {string} name */
  const download = (label, name) =>
    h(Button, { label, icon: 'download', look: 'small', onPress: () => action.run(() => agency.saveSheet(name)) });
  return h(
    Dialog,
    {
      title: 'Records as sheets',
      wide: true,
      confirm: mayChange ? (preview ? 'Load it' : 'Check the sheet') : undefined,
      disabled: !upload.file,
      action,
      onConfirm: () => action.run(load),
      onClose: dismiss,
    },
    h('h3', null, 'Save'),
    h(
      'div',
      { class: 'cluster' },
      download('All, as a workbook', 'records.xlsx'),
      KINDS.map((kind) => download(capital(kind), `${kind}.csv`)),
    ),
    mayChange && [
      h('h3', { class: 'section' }, 'Load'),
      h(
        'p',
        { class: 'muted' },
        'Save the workbook to get the columns, and fill it in. A row with a known id changes that record. Nothing is deleted.',
      ),
      h(
        'div',
        { class: 'upload' },
        h(FileField, { label: 'File', onPick: pick }),
        h(SelectField, {
          label: 'It holds',
          value: upload.part,
          choices: CONTENTS,
          onInput: (part) => change({ part }),
        }),
      ),
      h(Checkbox, {
        label: 'Pass over columns that are not known',
        checked: upload.lenient,
        onInput: (lenient) => change({ lenient }),
      }),
      h(
        'details',
        null,
        h('summary', null, 'Dates and encoding'),
        h(
          'div',
          { class: 'side-by-side' },
          h(SelectField, {
            label: 'The date 03/02 is',
            value: upload.dateOrder,
            choices: DATE_ORDERS,
            onInput: (dateOrder) => change({ dateOrder }),
          }),
          h(TextField, {
            label: 'Encoding of a CSV file',
            hint: 'Such as windows-1250.',
            value: upload.encoding,
            onInput: (encoding) => change({ encoding }),
          }),
        ),
      ),
    ],
    preview &&
      h(
        'div',
        { class: 'section stack tight', role: 'status' },
        h('h3', null, 'What loading it would do'),
        h(Table, {
          caption: 'Records by kind',
          head: ['', ...FATES.map(capital)],
          numbersFrom: 1,
          rows: KINDS.filter((kind) => FATES.some((fate) => preview[fate][kind])).map((kind) => [
            capital(kind),
            ...FATES.map((fate) => preview[fate][kind] ?? 0),
          ]),
        }),
        preview.notes.length > 0 && h('pre', { class: 'notes' }, preview.notes.join('\n')),
      ),
  );
}
