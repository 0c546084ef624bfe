import { Problem } from '../api/http.js';
import { useAnswer } from '../controls/useAnswer.js';
import { capital } from '../day/words.js';
import { useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** @typedef {ReturnType<typeof useSettings>} SettingsSheet */

/** The day's settings under the edits that have not been adopted. @param {Error | undefined} refusal the last one */
export function useSettings(refusal) {
  const { api, board } = useDesk();
  const [reloads, setReloads] = useState(0);
  const { value: settings, error } = useAnswer(api.settings, [], {
    edition: `${JSON.stringify(board.plan.settings)} ${reloads}`,
  });
  const [edits, setEdits] = useState(/** @type {Record<string, string>} */ ({}));
  const values = settings?.values ?? {};
  const faults = refusal instanceof Problem ? refusal.faults : [];

  return {
    settings,
    error,
    edits,
    keys: Object.keys(values),
    reload: () => setReloads(reloads + 1),
    discard: () => setEdits({}),

    /** The edits as the API takes them, in which an empty field is back to its default. */
    changes: () => Object.fromEntries(Object.entries(edits).map(([key, text]) => [key, text.trim() || null])),

    /** @param {string} key */
    valueOf: (key, otherwise = '') => edits[key] ?? values[key] ?? otherwise,

    /** @param {string} key @param {string} text */
    set(key, text, otherwise = '') {
      const others = Object.entries(edits).filter(([own]) => own !== key);
      setEdits(Object.fromEntries(text === (values[key] ?? otherwise) ? others : [...others, [key, text]]));
    },

    /** @param {string} key */
    faultOf(key) {
      const fault = faults.find(({ place }) => place.endsWith(key));
      return fault && capital(fault.message);
    },
  };
}
