import { save } from '../api/http.js';
import { Button } from '../controls/Button.js';
import { Dialog } from '../controls/Dialog.js';
import { Facts } from '../controls/Facts.js';
import { Note } from '../controls/Note.js';
import { capital, count } from '../day/words.js';
import { h, useState } from '../preact.js';
import { addressOf } from '../shell/address.js';
import { chosen, forget } from './SheetsAnswers.js';

const MOST_NAMED = 20;

/** @param {Record<string, number>} counts @param {string} between */
const counted = (counts, between) =>
  Object.entries(counts)
    .map(([what, number]) => `${number}${between}${what}`)
    .join(', ');

/** @param {{ summary: import('../api/types.js').SheetSummary }} props */
function Summary({ summary: { bySpace, byStatus, byHour, outsideShifts } }) {
  const named = outsideShifts.slice(0, MOST_NAMED).join(', ') + (outsideShifts.length > MOST_NAMED ? ', …' : '');
  return h(Facts, {
    facts: [
      ['By space', counted(bySpace, ' ')],
      ['By status', counted(byStatus, ' ')],
      ['By hour', counted(byHour, ' at ')],
      ['Outside every shift', outsideShifts.length > 0 ? `${outsideShifts.length}: ${named}` : 'None'],
    ],
  });
}

/** @param {{ answered: import('./SheetsAnswers.js').Answered[] }} props */
function KeptAnswers({ answered }) {
  const [isForgotten, setForgotten] = useState(false);
  const onPress = () => {
    forget(answered);
    setForgotten(true);
  };
  return h(
    Note,
    null,
    h('b', null, 'Read by your answers'),
    answered.map((own) => h('p', null, `${capital(own.question.place)}: ${chosen(own)?.label} (${own.line}).`)),
    isForgotten
      ? h('p', null, 'The next upload will ask again.')
      : h(Button, { label: 'Ask again next time', onPress }),
  );
}

/**
 * What was made of the sheets.
 * @param {object} props
 * @param {import('../api/types.js').Created} props.created
 * @param {import('./SheetsAnswers.js').Answered[]} props.answered
 * @param {() => void} props.onClose
 */
export function ImportedDialog({ created, answered, onClose }) {
  const { name, requests, vehicles, unserved, notes = [], skipped = [], warnings = [], summary, mapping } = created;
  return h(
    Dialog,
    {
      title: `${name} is planned`,
      wide: true,
      eager: true,
      confirm: 'Open the day',
      onConfirm: () => (location.hash = addressOf(name)),
      onClose,
    },
    h(
      Note,
      { tone: unserved > 0 ? 'warn' : 'good' },
      `${count(requests, 'trip')} and ${count(vehicles, 'vehicle')}. ${unserved > 0 ? `${unserved} unserved` : 'Every trip has a vehicle'}.`,
    ),
    summary && h(Summary, { summary }),
    warnings.length > 0 &&
      h(
        Note,
        { tone: 'warn' },
        h('b', null, 'Worth a look'),
        warnings.map((warning) => h('p', null, warning)),
      ),
    skipped.length > 0 &&
      h(
        Note,
        { tone: 'warn' },
        h('b', null, 'Skipped'),
        skipped.map(({ source, place, message }) => h('p', null, `${source}, ${place}: ${message}`)),
      ),
    answered.length > 0 && h(KeptAnswers, { answered }),
    h('h3', null, 'How the columns were read'),
    h('pre', { class: 'notes', tabIndex: 0 }, notes.join('\n')),
    mapping &&
      h(Button, {
        label: 'Download this reading as a mapping',
        icon: 'download',
        onPress: () => save(new Blob([mapping], { type: 'text/plain' }), 'mapping.ini'),
      }),
  );
}
