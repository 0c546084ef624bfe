import { useAction } from '../controls/useAction.js';
import { focusFirstFault } from '../controls/useForm.js';
import { useMemo, useRef, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { draftOf, faultsOf, newDraft, orderOf, returnOf, shifted, termsFor } from './draft.js';

/** @import { Booked, Order, Quote } from '../api/types.js' */
/** @import { Draft } from './draft.js' */

/**
 * The steps of a booking: type it, hear the offers, take one. A trip that has a vehicle is changed in one step.
 * @param {import('../day/board.js').Trip | undefined} trip
 */
export function useBooking(trip) {
  const { api, board, now } = useDesk();
  const action = useAction();
  const [draft, setDraft] = useState(() => (trip ? draftOf(trip) : newDraft(board)));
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
    if (current || direct) {
      const shift = offer?.offsetSeconds ?? 0;
      setBooked(await (draft.original ? api.changeRequest(shifted(order, shift)) : api.book(order, shift)));
    } else {
      const quote = await api.quote(order);
      choose(0);
      setQuoted({ draft, order, quote });
    }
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
