import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { SelectField } from '../controls/SelectField.js';
import { useAction } from '../controls/useAction.js';
import { clock } from '../day/time.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { DriverSheet } from './DriverSheet.js';

/** Each download: what it is, its format, its file and, unless it is an export, its address within the day. */
const DOWNLOADS = {
  'Driver sheets': [
    ['XLSX', 'drivers.xlsx'],
    ['CSV', 'drivers.csv'],
  ],
  'Trip list': [
    ['XLSX', 'trips.xlsx'],
    ['CSV', 'trips.csv'],
  ],
  Routes: [['GeoJSON', 'routes.geojson']],
  'For the command line': [
    ['Day', 'day.json', '?closed=true'],
    ['Plan', 'plan.json', '/plan'],
  ],
};

/** With more sheets than this, all are drawn only when asked for. */
const MOST_AT_FIRST = 40;

export function Sheets() {
  const { api, board, now, lane } = useDesk();
  const action = useAction();
  const working = [...board.lanes.values()].filter(({ trips }) => trips.length > 0);
  const [chosen, setChosen] = useState(
    lane?.trips.length ? lane.id : working.length > MOST_AT_FIRST ? working[0].id : '',
  );
  const heading = `${board.clock.date ?? board.name}, as planned at ${clock(now)}`;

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
      h(
        'section',
        { class: 'card stack' },
        h('h3', null, 'Download'),
        Object.entries(DOWNLOADS).map(([words, files]) =>
          h(
            'div',
            { class: 'spread', role: 'group', 'aria-label': words },
            words,
            h(
              'div',
              { class: 'cluster' },
              files.map(([format, file, address = `/exports/${file}`]) =>
                h(Button, {
                  label: format,
                  icon: 'download',
                  look: 'small',
                  busy: action.busy,
                  onPress: () => action.run(() => api.download(address, file)),
                }),
              ),
            ),
          ),
        ),
        h(Failure, { error: action.error }),
      ),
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
