import { agency } from '../api/agency.js';
import { useAnswer } from '../controls/useAnswer.js';
import { createContext, useContext, useEffect, useState } from '../preact.js';

/**
 * What every screen of the records shares.
 * @typedef {object} Office
 * @property {import('../api/types.js').Grant} me
 * @property {boolean} mayChange
 * @property {import('../api/agency.js').AgencySettings} settings
 * @property {string} today
 * @property {string[]} kinds the kinds of space
 * @property {number} edition grows whenever the records may have changed
 * @property {(dialog: import('preact').ComponentChild) => void} show
 * @property {() => void} dismiss closes the dialog
 * @property {(words: string, effects?: Partial<import('../api/agency.js').Effects>) => void} report closes the dialog,
 *   and says what was done, also to the days that are made
 */

export const OfficeContext = createContext(/** @type {Office | undefined} */ (undefined));

export const useOffice = () => /** @type {Office} */ (useContext(OfficeContext));

/** How often what colleagues have changed is looked for. */
const REFRESH = 30_000;

async function read() {
  const [settings, { records }] = await Promise.all([agency.settings(), agency.list('vehicles')]);
  const built = records.flatMap(({ layouts }) => layouts.flatMap(Object.keys));
  return { settings, today: settings.today, kinds: [...new Set(['seat', 'wheelchair', ...built])] };
}

/** The settings, kept up to date. The last that were read outlast a failure. @param {import('../api/types.js').Grant} me */
export function useBasics(me) {
  const [edition, setEdition] = useState(0);
  const [kept, keep] = useState(/** @type {Awaited<ReturnType<typeof read>> | undefined} */ (undefined));
  const { error } = useAnswer(() => read().then(keep), [], { edition });
  const refresh = () => setEdition((old) => old + 1);
  useEffect(() => {
    const timer = setInterval(() => document.hidden || refresh(), REFRESH);
    addEventListener('focus', refresh);
    return () => {
      clearInterval(timer);
      removeEventListener('focus', refresh);
    };
  }, []);
  return { basics: kept && { ...kept, me, mayChange: me.role === 'dispatcher', edition }, error, refresh };
}
