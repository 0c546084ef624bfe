import { Button } from '../controls/Button.js';
import { SelectField } from '../controls/SelectField.js';
import { clock } from '../day/time.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { PRODUCT } from '../shell/product.js';
import { Downloads } from './Downloads.js';
import { DriverSheet } from './DriverSheet.js';

/** With more sheets than this, all are drawn only when asked for. */
const MOST_AT_FIRST = 40;

export function Sheets() {
  const { board, now, lane } = useDesk();
  const working = [...board.lanes.values()].filter(({ trips }) => trips.length > 0);
  const [chosen, setChosen] = useState(
    lane?.trips.length ? lane.id : working.length > MOST_AT_FIRST ? working[0].id : '',
  );
  const heading = `${board.clock.date ?? board.name}, as planned at ${clock(now)} by ${PRODUCT}`;

  return h(
    'div',
    { class: 'page sheets' },
    h(
      'div',
      { class: 'page-head' },
      h('h2', null, 'Sheets'),
      h('p', { class: 'muted' }, 'A page for each driver, and the day as files.'),
    ),
    h(
      'div',
      { class: 'sheet-tools stack' },
      h(
        'section',
        { class: 'card stack' },
        h('h3', null, 'Print'),
        h(SelectField, {
          label: 'Vehicle',
          value: chosen,
          onInput: setChosen,
          choices: [['', `All ${working.length} with trips`], ...working.map(({ id }) => [id, id])],
        }),
        h(Button, { label: 'Print', icon: 'sheet', look: 'primary', onPress: () => window.print() }),
      ),
      h(Downloads, null),
    ),
    h(
      'div',
      { class: 'sheet-pages stack' },
      working
        .filter(({ id }) => chosen === '' || id === chosen)
        .map((own) => h(DriverSheet, { key: own.id, lane: own, heading })),
    ),
  );
}
