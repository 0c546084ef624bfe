import { dayApi } from '../api/day.js';
import { Problem } from '../api/http.js';
import { useLive } from '../api/useLive.js';
import { boardOf } from '../day/board.js';
import { h, useMemo } from '../preact.js';
import { Cover } from '../start/Cover.js';
import { SignIn } from '../start/SignIn.js';
import { Workspace } from './Workspace.js';

/** Follows one day. @param {{ me: import('../api/types.js').Grant, day: string, view: string }} props */
export function OpenDay({ me, day, view }) {
  const reader = dayApi(day);
  const {
    value: board,
    lost,
    error,
    refresh,
  } = useLive(reader.address, (/** @type {import('../day/board.js').Board | undefined} */ last) =>
    reader.board(last?.record).then(boardOf),
  );
  const api = useMemo(() => dayApi(day, refresh), [day]);

  if (error instanceof Problem && error.status !== 404) {
    return h(SignIn, null);
  }
  if (!board) {
    const title = error
      ? `There is no day called ${day}.`
      : lost
        ? `Cannot open ${day} yet. Trying again…`
        : `Opening ${day}…`;
    return h(Cover, { title }, h('a', { href: '#' }, 'All days'));
  }
  return h(Workspace, { me, api, board, lost, view });
}
