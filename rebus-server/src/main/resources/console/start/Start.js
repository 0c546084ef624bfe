import { dayApi } from '../api/day.js';
import { server } from '../api/server.js';
import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { Icon } from '../controls/Icon.js';
import { useAction } from '../controls/useAction.js';
import { useAnswer } from '../controls/useAnswer.js';
import { h, useState } from '../preact.js';
import { addressOf } from '../shell/address.js';
import { USUAL_SPEED } from '../shell/DayClock.js';
import { Cover } from './Cover.js';
import { DayFileDialog } from './DayFileDialog.js';
import { DayList } from './DayList.js';
import { SheetsDialog } from './SheetsDialog.js';

const TOWN = { requests: 300, vehicles: 24 };
const REGION = { requests: 3000, vehicles: 200 };

const OUT_AT_FIRST = 8;

/** Skips the quiet start of a demonstration, so that vehicles run at once. @param {import('../api/day.js').DayApi} api */
async function getGoing(api) {
  const departures = (await api.board()).plan.routes.map(({ stops }) => stops[0].depart).sort();
  await api.setClock(departures[OUT_AT_FIRST - 1]);
  await api.play(USUAL_SPEED);
}

/** The stored days, and the ways to make one. @param {{ mayChange: boolean }} props */
export function Start({ mayChange }) {
  const [dialog, show] = useState(/** @type {import('preact').ComponentChild} */ (undefined));
  const { value: days, error } = useAnswer(server.days, [], { edition: dialog });
  const action = useAction();
  const onClose = () => show(undefined);

  /** @param {string} wanted */
  function freeName(wanted) {
    let name = wanted;
    for (let number = 2; days?.some((day) => day.name === name); number++) {
      name = `${wanted} ${number}`;
    }
    return name;
  }

  /** @param {object} size */
  const demonstrate = (size) => () =>
    action.run(async () => {
      const { name } = await server.createDemonstration(freeName('Demonstration'), size);
      await getGoing(dayApi(name));
      location.hash = addressOf(name);
    });

  /** @param {import('../controls/Icon.js').IconName} icon @param {string} title @param {string} words @param {import('preact').ComponentChildren[]} buttons */
  const way = (icon, title, words, ...buttons) =>
    h(
      'section',
      { class: 'card' },
      h(Icon, { name: icon }),
      h('h2', null, title),
      h('p', { class: 'muted' }, words),
      h('div', { class: 'cluster' }, buttons),
    );

  if (!days) {
    return h(Cover, { title: 'Days' }, h(Failure, { error }));
  }
  return h(
    Cover,
    { title: days.length > 0 ? 'Days' : mayChange ? 'Start your first day' : 'There are no days yet' },
    days.length > 0 && h(DayList, { days, show: mayChange ? show : undefined }),
    mayChange &&
      h(
        'div',
        { class: 'ways' },
        way(
          'play',
          'Play a demonstration',
          'A made-up day in Copenhagen. Its clock runs, riders call and vehicles fall behind.',
          h(Button, {
            label: '24 vehicles',
            look: days.length > 0 ? '' : 'primary',
            busy: action.busy,
            onPress: demonstrate(TOWN),
          }),
          h(Button, { label: '200 vehicles', busy: action.busy, onPress: demonstrate(REGION) }),
        ),
        way(
          'sheet',
          'Plan your spreadsheets',
          'An export of bookings and a list of vehicles, as CSV or XLSX. The columns are recognised by their headers.',
          h(Button, { label: 'Upload sheets…', onPress: () => show(h(SheetsDialog, { freeName, onClose })) }),
        ),
        way(
          'timeline',
          'Open a day file',
          'Places, vehicles and requests in JSON, as the command line reads them.',
          h(Button, { label: 'Choose a file…', onPress: () => show(h(DayFileDialog, { freeName, onClose })) }),
        ),
      ),
    h('p', { class: 'muted', role: 'status' }, action.busy && 'Making up a day and planning it…'),
    h(Failure, { error: action.error }),
    dialog,
  );
}
