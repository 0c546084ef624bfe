import { Dialog } from '../controls/Dialog.js';
import { Failure } from '../controls/Failure.js';
import { setWallClock } from '../day/time.js';
import { h, useEffect, useMemo, useState } from '../preact.js';
import { Cover } from '../start/Cover.js';
import { OfficeContext, useBasics } from './context.js';
import { dateText } from './dates.js';
import { EffectList } from './EffectList.js';
import { OfficeHeader } from './OfficeHeader.js';
import { Days } from './pages/Days.js';
import { Holidays } from './pages/Holidays.js';
import { Places } from './pages/Places.js';
import { Report } from './pages/Report.js';
import { Riders } from './pages/Riders.js';
import { Trips } from './pages/Trips.js';
import { Vehicles } from './pages/Vehicles.js';

/** @type {Record<string, import('preact').FunctionComponent<{ id?: string }>>} */
const PAGES = { riders: Riders, trips: Trips, vehicles: Vehicles, places: Places, holidays: Holidays, report: Report };
const TOAST_LASTS = 6000;

/** The pages that belong to no day. @param {{ me: import('../api/types.js').Grant, view: string, id?: string }} props */
export function Office({ me, view, id }) {
  useMemo(() => setWallClock({}), []);
  const { basics, error, refresh } = useBasics(me);
  const [dialog, show] = useState(/** @type {import('preact').ComponentChild} */ (undefined));
  const [toast, setToast] = useState({ words: '' });
  useEffect(() => {
    const timer = setTimeout(() => toast.words && setToast({ words: '' }), TOAST_LASTS);
    return () => clearTimeout(timer);
  }, [toast]);

  function dismiss() {
    show(undefined);
    refresh();
  }

  /** @type {import('./context.js').Office['report']} */
  function report(words, { days = [] } = {}) {
    dismiss();
    if (days.some(({ notDone }) => notDone.length > 0)) {
      const title = 'Saved, but not every day could follow';
      show(
        h(Dialog, { title, wide: true, eager: true, onClose: dismiss }, h('p', null, words), h(EffectList, { days })),
      );
    } else {
      const dates = new Intl.ListFormat('en').format(days.map(({ date }) => dateText(date)));
      setToast({ words: dates ? `${words} The plan is changed for ${dates}.` : words });
    }
  }

  if (!basics) {
    return h(Cover, { title: 'Opening…' }, h(Failure, { error }));
  }
  const known = Object.hasOwn(PAGES, view) ? view : '';
  return h(
    OfficeContext.Provider,
    { value: { ...basics, show, dismiss, report } },
    h(
      'div',
      { class: 'workspace office' },
      h(OfficeHeader, { view: known }),
      h('main', null, h(PAGES[known] ?? Days, { id })),
      h('div', { class: 'toast', role: 'status' }, toast.words),
      dialog,
    ),
  );
}
