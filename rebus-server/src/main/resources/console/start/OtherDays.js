import { useOffice } from '../agency/context.js';
import { dayApi } from '../api/day.js';
import { server } from '../api/server.js';
import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { Icon } from '../controls/Icon.js';
import { useAction } from '../controls/useAction.js';
import { h } from '../preact.js';
import { addressOf } from '../shell/address.js';
import { USUAL_SPEED } from '../shell/DayClock.js';
import { DayFileDialog } from './DayFileDialog.js';
import { DayList } from './DayList.js';
import { SheetsDialog } from './SheetsDialog.js';

const TOWN = { requests: 300, vehicles: 24 };
const REGION = { requests: 3000, vehicles: 200 };

const OUT_AT_FIRST = 8;

/** Opens a demonstration past its quiet start, so that vehicles run at once. @param {string} day */
export async function play(day) {
  const api = dayApi(day);
  const departures = (await api.board()).plan.routes.map(({ stops }) => stops[0].depart).sort();
  if (departures.length > 0) {
    await api.setClock(departures[Math.min(OUT_AT_FIRST, departures.length) - 1]);
  }
  await api.play(USUAL_SPEED);
  location.hash = addressOf(day);
}

/** @param {import('../api/types.js').DayEntry[]} days @param {string} wanted */
export function freeName(days, wanted) {
  let name = wanted;
  for (let number = 2; days.some((day) => day.name === name); number++) {
    name = `${wanted} ${number}`;
  }
  return name;
}

/**
 * All stored days, and the ways to make one without the agency's records.
 * @param {{ days: import('../api/types.js').DayEntry[], folded: boolean }} props
 */
export function OtherDays({ days, folded }) {
  const { mayChange, show, dismiss } = useOffice();
  const action = useAction();
  const naming = { freeName: (/** @type {string} */ wanted) => freeName(days, wanted), onClose: dismiss };

  /** @param {object} size */
  const demonstrate = (size) => () =>
    action.run(async () => play((await server.createDemonstration(freeName(days, 'Demonstration'), size)).name));

  /** @param {import('../controls/Icon.js').IconName} icon @param {string} title @param {string} words @param {import('preact').ComponentChildren[]} buttons */
  const way = (icon, title, words, ...buttons) =>
    h(
      'section',
      { class: 'card' },
      h(Icon, { name: icon }),
      h('h3', null, title),
      h('p', { class: 'muted' }, words),
      h('div', { class: 'cluster' }, buttons),
    );

  return h(
    'details',
    { class: 'other-days', open: !folded },
    h('summary', null, mayChange ? 'All stored days, and days from files' : 'All stored days'),
    days.length > 0 && h(DayList, { days, show: mayChange ? show : undefined }),
    mayChange &&
      h(
        'div',
        { class: 'ways' },
        way(
          'play',
          'Play a single day',
          'A made-up day in Copenhagen. Its clock runs, riders call and vehicles fall behind.',
          h(Button, { label: '24 vehicles', busy: action.busy, onPress: demonstrate(TOWN) }),
          h(Button, { label: '200 vehicles', busy: action.busy, onPress: demonstrate(REGION) }),
        ),
        way(
          'sheet',
          'Plan your spreadsheets',
          'An export of bookings and a list of vehicles, as CSV or XLSX. The columns are recognised by their headers.',
          h(Button, { label: 'Upload sheets…', onPress: () => show(h(SheetsDialog, naming)) }),
        ),
        way(
          'timeline',
          'Open a day file',
          'Places, vehicles and requests in JSON, as the command line reads them.',
          h(Button, { label: 'Choose a file…', onPress: () => show(h(DayFileDialog, naming)) }),
        ),
      ),
    h('p', { class: 'muted', role: 'status' }, action.busy && 'Making up a day and planning it…'),
    h(Failure, { error: action.error }),
  );
}
