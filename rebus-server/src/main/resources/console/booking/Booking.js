import { movedTo, placeAt } from '../address/end.js';
import { Button } from '../controls/Button.js';
import { Dialog } from '../controls/Dialog.js';
import { Failure } from '../controls/Failure.js';
import { Panel } from '../controls/Panel.js';
import { windowText } from '../day/time.js';
import { h, useEffect, useLayoutEffect, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { useShortcuts } from '../shell/useShortcuts.js';
import { BookingForm } from './BookingForm.js';
import { Confirmation } from './Confirmation.js';
import { Offers } from './Offers.js';
import { useBooking } from './useBooking.js';

/** @param {string} selector */
const focus = (selector) => /** @type {HTMLElement | null} */ (document.querySelector(`#panel ${selector}`))?.focus();

/**
 * Enter takes a booking from each step to the next, and the focus is always where the next answer goes.
 * @param {object} props
 * @param {import('../day/board.js').Trip} [props.trip] the one to change
 * @param {boolean} [props.returns] whether to book its return instead
 * @param {boolean} props.hidden
 * @param {(sketch: import('../map/RouteMap.js').Sketch) => void} props.onSketch
 * @param {(made: boolean) => void} props.onMade
 * @param {() => void} props.onClose
 */
export function Booking({ trip, returns, hidden, onSketch, onMade, onClose }) {
  const { board, select, show, dismiss } = useDesk();
  const booking = useBooking(trip, returns);
  const { draft, terms, faults, quote, offer, booked, action } = booking;
  const [aim, setAim] = useState(/** @type {'from' | 'to'} */ ('from'));

  useLayoutEffect(() => {
    if (!hidden && (booked || !quote)) {
      focus(booked ? '.primary' : draft.from.place ? '[name=time]' : 'input');
    }
  }, [hidden, booked]);

  useLayoutEffect(() => {
    if (quote) {
      document.querySelector('#panel form')?.scrollIntoView({ block: 'end' });
      focus(quote.offers.length > 0 ? '[name=offer]:checked' : '[name=time]');
    }
  }, [quote]);

  useEffect(() => {
    /** @param {number} lat @param {number} lon */
    function take(lat, lon) {
      booking.edit({ [aim]: movedTo(draft[aim], placeAt(lat, lon)) });
      setAim('to');
    }
    const prompt = `Click to set the ${aim === 'from' ? 'pickup' : 'drop-off'}`;
    onSketch({
      ends: [draft.from.place, draft.to.place],
      picking: board.onEarth && board.takesNewPlaces && !booked ? { prompt, take } : undefined,
    });
  }, [draft.from, draft.to, aim, booked]);

  useLayoutEffect(() => onMade(Boolean(booked)), [booked]);

  function discard() {
    dismiss();
    onClose();
  }
  function leave() {
    const question = {
      title: 'Discard what you have typed?',
      confirm: 'Discard',
      danger: true,
      eager: true,
      onConfirm: discard,
      onClose: dismiss,
    };
    return booking.unsaved ? show(h(Dialog, question, h('p', null, 'Nothing has been booked or changed.'))) : onClose();
  }
  function done() {
    onClose();
    select({ job: draft.id });
  }
  useShortcuts({ Escape: !hidden && leave });

  /** @param {Event} event */
  function onSubmit(event) {
    event.preventDefault();
    booking.submit();
  }

  /** The words on the button, and what it does if Enter must not: with nothing on offer, a second Enter decides nothing. */
  function nextStep() {
    if (quote && !offer) {
      return booking.direct
        ? { label: 'Keep the trip as it was', onPress: onClose }
        : { label: 'Put on the waiting list', onPress: booking.submit };
    }
    const take = `${booking.direct ? 'Change to' : 'Book'} ${windowText(offer?.promised)}`;
    return { label: offer ? take : booking.direct ? 'Save the changes' : 'Find times', look: 'primary' };
  }
  return h(
    Panel,
    {
      kind: 'Booking',
      title: draft.original ? `Change ${trip?.name}` : draft.follows ? 'Return trip' : 'New trip',
      hidden,
      onClose: leave,
    },
    booked
      ? h(Confirmation, { booked, offer, changed: booking.direct, onDone: done, onReturn: booking.startReturn })
      : h(
          'form',
          { class: 'booking stack', noValidate: true, onSubmit },
          h(BookingForm, { draft, terms, faults, onChange: booking.edit, onAim: setAim }),
          quote && h(Offers, { quote, keeps: booking.direct, chosen: booking.chosen, onChoose: booking.choose }),
          h(
            'div',
            { class: 'booking-end stack tight' },
            h(Failure, { error: action.error }),
            h(Button, { ...nextStep(), busy: action.busy }),
          ),
        ),
  );
}
