import { useAnswer } from '../controls/useAnswer.js';
import { useRef } from '../preact.js';

/** @import { Refusal, WillCall } from '../api/types.js' */

/** @typedef {{ willCalls: WillCall[], refusals: Refusal[] }} Backlog */

/**
 * What waits beside the day: will-calls, and changes of records that it could not take. These have no revisions, so they
 * are read along with each board.
 * @param {import('../api/day.js').DayApi} api
 * @param {import('../day/board.js').Board} board
 * @returns {Backlog}
 */
export function useBacklog(api, board) {
  const last = useRef(/** @type {[WillCall[], Refusal[]]} */ ([[], []]));
  const { value } = useAnswer(() => Promise.all([api.willCalls(), api.refusals()]), [], { edition: board });
  last.current = value ?? last.current;
  const [willCalls, refusals] = board.handout.closed ? [[], []] : last.current;
  return { willCalls: willCalls.filter(({ id }) => !board.trips.has(id)), refusals };
}
