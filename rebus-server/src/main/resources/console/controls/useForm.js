import { useState } from '../preact.js';

/**
 * Typed text and its faults. A fault is shown only once the form has been submitted.
 * @template {Record<string, string>} T
 * @param {T} initial
 * @param {(values: T) => Partial<Record<keyof T, string | false>>} faultsOf
 */
export function useForm(initial, faultsOf) {
  const [values, setValues] = useState(initial);
  const [submitted, setSubmitted] = useState(false);
  const faults = faultsOf(values);
  return {
    values,
    submitted,

    /** The properties of a field. @param {keyof T} key */
    field: (key) => ({
      value: values[key],
      error: /** @type {string | undefined} */ ((submitted && faults[key]) || undefined),
      onInput: (/** @type {string} */ value) => setValues((old) => ({ ...old, [key]: value })),
    }),

    /** Whether all is well. If not, the focus goes to the first fault. */
    check() {
      const sound = !Object.values(faults).some(Boolean);
      setSubmitted(true);
      if (!sound) {
        focusFirstFault();
      }
      return sound;
    },
  };
}

/** After the drawing that shows it. */
export function focusFirstFault() {
  setTimeout(() => {
    const fault = /** @type {HTMLElement | null} */ (
      (document.querySelector('dialog[open]') ?? document).querySelector('[aria-invalid]')
    );
    fault?.closest('details')?.setAttribute('open', '');
    fault?.focus();
  });
}
