import { SelectField } from '../controls/SelectField.js';
import { capital } from '../day/words.js';
import { h } from '../preact.js';

/** @param {Element | null} element */
function reveal(element) {
  element?.scrollIntoView({ block: 'nearest' });
}

/**
 * What only the user knows about the sheets. No answer is chosen for her, as she might then not look at it.
 * @param {{ asked: import('./SheetsAnswers.js').Answered[], onAnswer: (id: string, line: string) => void }} props
 */
export function SheetsQuestions({ asked, onAnswer }) {
  return h(
    'section',
    { class: 'stack questions', 'aria-label': 'Questions about the sheets', ref: reveal },
    h('h3', null, asked.length === 1 ? 'A question about the sheets' : 'Questions about the sheets'),
    h('p', { class: 'hint' }, 'This browser keeps your answers for the next sheets with the same columns.'),
    asked.map(({ question: { id, source, place, text, answers }, line }) =>
      h(SelectField, {
        key: id,
        label: `${source}, ${place}`,
        hint: `${capital(text)}.`,
        value: line,
        choices: [['', 'Choose an answer…'], ...answers.map((answer) => [answer.line, capital(answer.label)])],
        onInput: (picked) => onAnswer(id, picked),
      }),
    ),
  );
}
