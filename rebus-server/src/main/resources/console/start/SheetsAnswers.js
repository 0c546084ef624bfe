// The answers to questions about sheets, which this browser keeps for the next upload. A question's id stands for the
// sheet's headers too, so that an answer about one broker's "Time" is never given for another's.

/** @typedef {import('../api/types.js').SheetQuestion} Question */
/** @typedef {{ question: Question, line: string }} Answered the line is empty until an answer is chosen */

const PREFIX = 'rebus-sheet-answer-';

/** @param {Question} question @returns {Answered} with the answer that was given last time, if any */
export function recall(question) {
  const line = localStorage.getItem(PREFIX + question.id);
  return { question, line: question.answers.find((answer) => answer.line === line)?.line ?? '' };
}

/** @param {Answered[]} answered */
export function keep(answered) {
  answered.forEach(({ question, line }) => line && localStorage.setItem(PREFIX + question.id, line));
}

/** @param {Answered[]} answered */
export function forget(answered) {
  answered.forEach(({ question }) => localStorage.removeItem(PREFIX + question.id));
}

/** @param {Answered} answered */
export const chosen = ({ question, line }) => question.answers.find((answer) => answer.line === line);

/** As the text of a mapping. @param {Answered[]} answered */
export function asMapping(answered) {
  const answers = answered.map(chosen).filter((answer) => answer !== undefined);
  return [...new Set(answers.map(({ section, line }) => `[${section}]\n${line}\n`))].join('');
}
