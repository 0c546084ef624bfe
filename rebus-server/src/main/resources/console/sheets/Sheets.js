import { PublishDialog } from '../calls/PublishDialog.js';
import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { Note } from '../controls/Note.js';
import { SelectField } from '../controls/SelectField.js';
import { useAction } from '../controls/useAction.js';
import { count } from '../day/words.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';

import { Downloads } from './Downloads.js';
import { DriverSheet } from './DriverSheet.js';

/** With more sheets than this, all are drawn only when asked for. */
const MOST_AT_FIRST = 40;

/** Among the choices, of which a single vehicle's is its id after an equals sign. */
const STALE = 'stale';

const printWhenDrawn = () => requestAnimationFrame(() => setTimeout(() => window.print()));

export function Sheets() {
  const { api, board, lane, mayChange, show } = useDesk();
  const working = [...board.lanes.values()].filter(({ trips }) => trips.length > 0);
  const { published, closed } = board.handout;
  const stale = working.filter(({ id }) => board.calls.drivers.has(id));
  const [chosen, setChosen] = useState(
    stale.length > 0
      ? STALE
      : lane?.trips.length
        ? `=${lane.id}`
        : working.length > MOST_AT_FIRST
          ? `=${working[0].id}`
          : '',
  );
  // Printing makes sheets fresh, and they must not leave the page before they are on paper.
  const [printed, setPrinted] = useState(/** @type {string[]} */ ([]));
  const shown = working.filter(({ id }) =>
    chosen === STALE ? board.calls.drivers.has(id) || printed.includes(id) : chosen === '' || chosen === `=${id}`,
  );
  const edition = `Revision ${board.revision}${published || closed ? '' : ', draft'}`;
  const printing = useAction();

  function onPrint() {
    if (mayChange && !published) {
      return show(h(PublishDialog, { onPrint: printWhenDrawn }));
    }
    const ids = shown.map(({ id }) => id);
    return printing.run(async () => {
      setPrinted(ids);
      await (mayChange ? api.publish(ids) : undefined);
      printWhenDrawn();
    });
  }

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
        stale.length > 0 &&
          h(
            Note,
            { tone: 'warn' },
            h('b', null, `${count(stale.length, 'sheet')} out of date: `),
            stale.map(({ id }) => id).join(', '),
          ),
        h(SelectField, {
          label: 'Vehicle',
          value: chosen,
          onInput(choice) {
            setChosen(choice);
            setPrinted([]);
          },
          choices: [
            ['', `All ${working.length} with trips`],
            ...(stale.length > 0 || chosen === STALE ? [[STALE, 'Those that have changed']] : []),
            ...working.map(({ id }) => [`=${id}`, id]),
          ],
        }),
        h(Button, {
          label: 'Print',
          icon: 'sheet',
          look: 'primary',
          busy: printing.busy,
          disabled: shown.length === 0,
          onPress: onPrint,
        }),
        h(Failure, { error: printing.error }),
      ),
      h(Downloads, null),
    ),
    h(
      'div',
      { class: 'sheet-pages stack' },
      shown.map((own) =>
        h(DriverSheet, {
          key: own.id,
          lane: own,
          day: board.clock.date ?? board.name,
          edition,
          stale: stale.includes(own),
        }),
      ),
    ),
  );
}
