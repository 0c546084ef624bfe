import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { useAction } from '../controls/useAction.js';
import { useAnswer } from '../controls/useAnswer.js';
import { label } from '../day/words.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';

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

/** The day as files, in the built-in formats and those of plugins. */
export function Downloads() {
  const { api, board } = useDesk();
  const action = useAction();
  const formats = useAnswer(api.exports, [board.name]);
  /** @type {[string, string[][]][]} */
  const ofPlugins = (formats.value ?? []).flatMap(({ file, plugin }) =>
    plugin ? [[label(plugin), [[file.slice(plugin.length + 1).toUpperCase(), file]]]] : [],
  );
  return h(
    'section',
    { class: 'card stack' },
    h('h3', null, 'Download'),
    [...Object.entries(DOWNLOADS), ...ofPlugins].map(([words, files]) =>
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
    h(Failure, { error: action.error ?? formats.error }),
  );
}
