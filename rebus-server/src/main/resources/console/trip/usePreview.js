import { useAnswer } from '../controls/useAnswer.js';
import { useDesk } from '../shell/desk.js';

/** Long enough not to ask about each vehicle that the pointer or the arrows pass. */
const SETTLE = 60;

/** What a move would do, kept up to date as the day changes. @param {string} job @param {string | undefined} vehicle */
export function usePreview(job, vehicle) {
  const { api, board } = useDesk();
  const ask = () => (vehicle === undefined ? undefined : api.previewMove(job, vehicle));
  return useAnswer(ask, [job, vehicle], { edition: board.revision, delay: SETTLE });
}
