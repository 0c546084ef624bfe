import { DayBooking } from '../agency/DayBooking.js';
import { agency } from '../api/agency.js';
import { Calls } from '../calls/Calls.js';
import { Connection } from '../controls/Connection.js';
import { useAnswer } from '../controls/useAnswer.js';
import { Goals } from '../goals/Goals.js';
import { History } from '../history/History.js';
import { UndoButton } from '../history/UndoButton.js';
import { h, useEffect, useMemo, useState } from '../preact.js';
import { useBacklog } from '../queue/useBacklog.js';
import { Sheets } from '../sheets/Sheets.js';
import { Statistics } from '../statistics/Statistics.js';
import { Trips } from '../trips/Trips.js';
import { addressOf } from './address.js';
import { ChangesDialog } from './ChangesDialog.js';
import { DeskContext } from './desk.js';
import { Dispatch } from './Dispatch.js';
import { Header } from './Header.js';
import { StatusBar } from './StatusBar.js';

/** @import { Desk, Selection } from './desk.js' */

/** @type {Record<string, import('preact').FunctionComponent>} */
const PAGES = { trips: Trips, calls: Calls, history: History, goals: Goals, statistics: Statistics, sheets: Sheets };
const TOAST_LASTS = 6000;
const UNDO_LASTS = 20_000;

/**
 * An open day's screen, and the state that its parts share.
 * @param {Pick<Desk, 'me' | 'api' | 'board'> & { lost: boolean, view: string }} props
 */
export function Workspace({ me, api, board, lost, view }) {
  const [selection, setSelection] = useState(/** @type {Selection} */ ({}));
  const [booking, setBooking] = useState(/** @type {import('./Dispatch.js').OpenBooking | undefined} */ (undefined));
  const [dialog, show] = useState(/** @type {import('preact').ComponentChild} */ (undefined));
  const [toast, setToast] = useState(/** @type {{ words: string, undoAt?: number }} */ ({ words: '' }));
  const { value: source } = useAnswer(() => agency.sourceOf(board.name), []);

  useEffect(() => {
    const timer = setTimeout(() => toast.words && setToast({ words: '' }), toast.undoAt ? UNDO_LASTS : TOAST_LASTS);
    return () => clearTimeout(timer);
  }, [toast]);

  const commands = useMemo(() => {
    /** @type {Pick<Desk, 'select' | 'book' | 'show' | 'dismiss' | 'report'>} */
    const own = {
      show,
      dismiss: () => show(undefined),
      select(next) {
        location.hash = addressOf(board.name);
        setSelection(next);
      },
      book(trip, returns) {
        if (!trip && source?.fromAgency) {
          return show(h(DayBooking, null));
        }
        own.select({});
        // A booking that was put aside to look something up is taken up again.
        setBooking((old) => (old && !trip && !old.trip && !old.made ? old : { trip, returns, key: {} }));
      },
      report(words, outcome) {
        // What became of the trip that the command was about is in the words.
        const moved = outcome?.moved?.filter(({ job }) => job !== outcome.job) ?? [];
        if (moved.length > 0 || outcome?.misfits?.length) {
          show(h(ChangesDialog, { key: outcome, title: words, ...outcome, moved }));
          setToast({ words: '' });
        } else {
          show(undefined);
          setToast({ words: outcome?.idle ? 'That changes nothing.' : `${words}.`, undoAt: outcome?.undoAt });
        }
      },
    };
    return own;
  }, [source]);

  const trip = board.trips.get(selection.job ?? '');
  const lane = trip ? trip.lane : board.lanes.get(selection.vehicle ?? '');
  const desk = {
    ...commands,
    me,
    api,
    board,
    selection,
    trip,
    lane,
    backlog: useBacklog(api, board),
    now: board.now,
    mayChange: me.role === 'dispatcher' && !board.handout.closed,
  };
  const page = Object.hasOwn(PAGES, view) && PAGES[view];
  return h(
    DeskContext.Provider,
    { value: desk },
    h(
      'div',
      { class: 'workspace' },
      h(Header, { view: page ? view : '' }),
      h(Connection, { lost, time: board.now }),
      h('main', null, h(Dispatch, { hidden: Boolean(page), booking, onBooking: setBooking }), page && h(page, null)),
      h(
        StatusBar,
        { lost },
        h(
          'div',
          { class: 'toast', role: 'status' },
          toast.words || undefined,
          toast.undoAt && h(UndoButton, { key: toast.undoAt, revision: toast.undoAt }),
        ),
      ),
      dialog,
    ),
  );
}
