import { Problem } from '../../api/http.js';
import { useAction } from '../../controls/useAction.js';
import { focusFirstFault } from '../../controls/useForm.js';
import { useState } from '../../preact.js';

/**
 * A form's values.
 * @template V
 * @typedef {object} Form
 * @property {V} values
 * @property {boolean} checked whether faults are shown
 * @property {<K extends keyof V>(key: K) => { value: V[K], error?: string, onInput: (value: V[K]) => void }} field
 */

/**
 * A form that has at least these values.
 * @template V
 * @typedef {Pick<Form<V>, keyof Form<V>>} FormWith
 */

/**
 * The fields of a record, each after the values from which it is made.
 * @template V
 * @typedef {[(keyof V)[], object][]} Writing
 */

/** @param {unknown} one @param {unknown} other */
const differ = (one, other) => JSON.stringify(one) !== JSON.stringify(other);

/**
 * Edits a record. Only what the user has changed is written, so fields that the form lacks stay as they are. If a
 * colleague has saved meanwhile, the form shows their record with the user's changes on it, to be saved again.
 * @template {{ version: number }} R
 * @template {object} V
 * @param {object} how
 * @param {R} how.record a new one has the version 0
 * @param {() => Promise<R>} how.reread
 * @param {(record: R) => V} how.read
 * @param {(values: V) => Partial<Record<keyof V, string | false>>} how.faults
 * @param {(values: V) => Writing<V>} how.write
 * @param {(record: R) => Promise<unknown>} how.save
 */
export function useEdit({ record, reread, read, faults: faultsOf, write, save }) {
  const action = useAction();
  const [edits, setEdits] = useState(/** @type {Partial<V>} */ ({}));
  const [checked, setChecked] = useState(false);
  const [newer, setNewer] = useState(/** @type {{ over: R, record: R, keys: string[] } | undefined} */ (undefined));
  const clash = newer?.over === record ? newer : undefined;
  const base = clash?.record ?? record;
  const stored = read(base);
  const values = { ...stored, ...edits };
  const faults = faultsOf(values);
  const keys = /** @type {(keyof V)[]} */ (Object.keys(stored));
  const touched = keys.filter((key) => differ(stored[key], values[key]));

  async function store() {
    const changes = write(values)
      .filter(([sources]) => base.version === 0 || sources.some((key) => touched.includes(key)))
      .map(([, fields]) => fields);
    try {
      await save(Object.assign({}, base, ...changes));
    } catch (error) {
      if (!(error instanceof Problem && 'current' in error.document) || (base.version === 0 && 'id' in base)) {
        throw error;
      }
      const theirs = await reread();
      const changed = keys.filter((key) => differ(stored[key], read(theirs)[key]));
      setEdits(/** @type {Partial<V>} */ (Object.fromEntries(touched.map((key) => [key, values[key]]))));
      setNewer({ over: record, record: theirs, keys: changed.map(String) });
    }
  }

  /** @type {Form<V>} */
  const form = {
    values,
    checked,
    field: (key) => ({
      value: values[key],
      error: (checked && faults[key]) || undefined,
      onInput: (value) => setEdits((old) => ({ ...old, [key]: value })),
    }),
  };
  return {
    form,
    action,
    unsaved: touched.length > 0 && edits,
    clash: clash && { theirs: clash.keys, both: clash.keys.filter((key) => touched.map(String).includes(key)) },
    submit() {
      setChecked(true);
      return Object.values(faults).some(Boolean) ? focusFirstFault() : action.run(store);
    },
  };
}
