import { Problem } from '../api/http.js';
import { useAction } from '../controls/useAction.js';
import { focusFirstFault } from '../controls/useForm.js';
import { useMemo, useRef, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { draftOf, faultsOf, newDraft, orderOf, returnOf, shifted, termsFor } from './draft.js';

/** @import { Booked, Order, Quote } from '../api/types.js' */
/** @import { Draft } from './draft.js' */

/**
 * The steps of a booking: type it, hear the offers, take one. A trip that has a vehicle is changed in one step, unless the
 * change is refused: then other times are offered.
 * @param {import('../day/board.js').Trip | undefined} trip
 * @param {boolean} [returns] whether to book the trip's return, and not to change it
 */
export function useBooking(trip, returns) {
  const { api, board, now } = useDesk();
  const action = useAction();
  const [draft, setDraft] = useState(() =>
    !trip ? newDraft(board) : returns ? returnOf(draftOf(trip)) : draftOf(trip),
  );
  const [checked, setChecked] = useState(false);
  const [quoted, setQuoted] = useState(
    /** @type {{ draft: Draft, order: Order, quote: Quote } | undefined} */ (undefined),
  );
  const [chosen, choose] = useState(0);
  const [booked, setBooked] = useState(/** @type {Booked | undefined} */ (undefined));
  const untouched = useRef(draft);
  const terms = useMemo(() => termsFor(draft, board), [draft.needs, draft.terms]);
  const faults = faultsOf(draft, terms, now);
  const current = quoted?.draft === draft ? quoted : undefined;
  const offer = current?.quote.offers[chosen];
  const direct = Boolean(draft.original && trip?.lane);

  /** @param {Order} order */
  async function advance(order) {
    if (!current && !direct) {
      return ask(order);
    }
    const shift = offer?.offsetSeconds ?? 0;
    try {
      setBooked(await (draft.original ? api.changeRequest(shifted(order, shift)) : api.book(order, shift)));
    } catch (error) {
      if (!(direct && error instanceof Problem && error.document.reasons)) {
        throw error;
      }
      await ask(order);
    }
  }

  /** An offer that misses the appointment is not the one chosen at first. @param {Order} order */
  async function ask(order) {
    const quote = await api.quote(order);
    choose(
      Math.max(
        0,
        quote.offers.findIndex((own) => !own.lateForAppointmentSeconds),
      ),
    );
    setQuoted({ draft, order, quote });
  }

  return {
    draft,
    terms,
    action,
    booked,
    offer,
    chosen,
    choose,
    direct,
    quote: current?.quote,
    faults: checked ? faults : {},
    unsaved: draft !== untouched.current && !booked,

    /** @param {Partial<Draft>} change */
    edit(change) {
      action.clear();
      setDraft((old) => ({ ...old, ...change }));
    },

    submit() {
      setChecked(true);
      if (!current && Object.values(faults).some(Boolean)) {
        focusFirstFault();
      } else {
        action.run(() => advance(current?.order ?? orderOf(draft, terms, board)));
      }
    },

    startReturn() {
      setDraft(returnOf(draft));
      setChecked(false);
      setBooked(undefined);
    },
  };
}
