import { agency } from '../../api/agency.js';
import { Offers } from '../../booking/Offers.js';
import { Button } from '../../controls/Button.js';
import { Dialog } from '../../controls/Dialog.js';
import { Note } from '../../controls/Note.js';
import { useAction } from '../../controls/useAction.js';
import { useAnswer } from '../../controls/useAnswer.js';
import { focusFirstFault } from '../../controls/useForm.js';
import { windowText } from '../../day/time.js';
import { count, placeName } from '../../day/words.js';
import { h, useLayoutEffect, useState } from '../../preact.js';
import { holdTexts } from '../calendar.js';
import { useOffice } from '../context.js';
import { dateText, plusDays, typedDate } from '../dates.js';
import { endOf, homeOf, isSamePlace } from '../places.js';
import { RiderDialog } from '../records/RiderDialog.js';
import { useLeaving } from '../records/useLeaving.js';
import { RideList } from '../RideList.js';
import { BookedDialog } from './BookedDialog.js';
import { bookingOf, newOrder, ofRider, orderFaults } from './order.js';
import { OrderFields } from './OrderFields.js';

/** @import { Ride, Rider } from '../../api/agency.js' */
/** @import { Order } from './order.js' */

/** The days around the one asked for whose trips are shown. */
const [DAYS_BEFORE, DAYS_SHOWN] = [3, 28];

/** The home, and where else the rider goes. @param {Rider | undefined} rider @param {Ride[]} rides */
const placesOf = (rider, rides) =>
  [...homeOf(rider), ...rides.map(({ to }) => endOf(to, to.id || to))].filter(
    (end, index, all) => all.findIndex((other) => isSamePlace(end, other)) === index,
  );

/**
 * Books for a known rider on any date. Enter books at once, unless that day is made: then it first offers the times that
 * can be promised.
 * @param {{ rider?: Rider, date?: string }} props the date is tomorrow unless it is given
 */
export function BookDialog({ rider: opened, date: usualDate }) {
  const { today, dismiss } = useOffice();
  const action = useAction();
  const [order, setOrder] = useState(() => newOrder(opened, usualDate ?? plusDays(today, 1), today));
  const [checked, setChecked] = useState(false);
  const [addingRider, setAddingRider] = useState(false);
  const [quoted, setQuoted] = useState(
    /** @type {{ order: Order, quote: import('../../api/types.js').Quote, chosen: number } | undefined} */ (undefined),
  );
  const [booked, setBooked] = useState(/** @type {Awaited<ReturnType<typeof agency.book>> | undefined} */ (undefined));
  const { rider } = order;
  const date = typedDate(order.date, today) ?? today;
  const first = date > plusDays(today, DAYS_SHOWN / 2) ? plusDays(date, -DAYS_BEFORE) : today;
  const { value: rides } = useAnswer(
    () => rider && agency.rides(rider.id, first, plusDays(first, DAYS_SHOWN - 1)),
    [rider?.id, first],
  );
  const faults = orderFaults(order, today);
  const current = quoted?.order === order ? quoted : undefined;
  const offer = current?.quote.offers[current.chosen];
  const leaving = useLeaving((order.to.text || order.time) && order, dismiss);

  useLayoutEffect(() => {
    const next = current && document.querySelector(`dialog ${offer ? '[name=offer]:checked' : '[name=time]'}`);
    if (next instanceof HTMLElement) {
      next.focus();
      document.querySelector('dialog .offered')?.scrollIntoView({ block: 'nearest' });
    }
  }, [current?.quote]);

  /** @param {Partial<Order>} change */
  function edit(change) {
    action.clear();
    setOrder((old) => ({ ...old, ...change }));
  }

  /** @param {number} [offsetSeconds] */
  const book = async (offsetSeconds) =>
    setBooked(await agency.book({ ...bookingOf(order, today), offsetSeconds: offsetSeconds || undefined }));

  async function advance() {
    const quote = current || order.rule.every ? undefined : await agency.quote(bookingOf(order, today));
    if (quote?.day) {
      const inTime = quote.offers.findIndex((own) => !own.lateForAppointmentSeconds);
      setQuoted({ order, quote, chosen: Math.max(0, inTime) });
    } else {
      await book(offer?.offsetSeconds);
    }
  }

  function submit() {
    setChecked(true);
    return Object.values(faults).some(Boolean) ? focusFirstFault() : action.run(advance);
  }

  if (addingRider) {
    /** @param {Rider} saved */
    const onSaved = (saved) => {
      edit(ofRider(saved));
      setAddingRider(false);
    };
    return h(RiderDialog, { name: order.name.trim(), onSaved, onClose: () => setAddingRider(false) });
  }
  if (booked) {
    return h(BookedDialog, { booked, home: rider?.home });
  }
  const sameDay = rides?.filter((ride) => ride.date === date && !ride.skipped && ride.status !== 'cancelled') ?? [];
  return h(
    Dialog,
    {
      title: 'Book a trip',
      wide: true,
      confirm: offer ? `Book ${windowText(offer.promised)}` : 'Book',
      disabled: Boolean(current && !offer),
      action,
      onConfirm: submit,
      onClose: leaving.onClose,
    },
    h(
      'div',
      { class: 'phone-booking' },
      h(
        'div',
        { class: 'stack' },
        h(OrderFields, {
          order,
          faults: checked ? faults : {},
          known: placesOf(rider, rides ?? []),
          onChange: edit,
          onNewRider: () => setAddingRider(true),
        }),
        sameDay.length > 0 &&
          h(
            Note,
            { tone: 'warn' },
            `${rider?.name} has ${count(sameDay.length, 'trip')} on ${dateText(date, today)} already.`,
          ),
      ),
      h(
        'div',
        { class: 'stack' },
        current &&
          h(
            'div',
            { class: 'offered stack tight' },
            h(Offers, {
              quote: current.quote,
              keeps: false,
              chosen: current.chosen,
              onChoose: (chosen) => setQuoted({ ...current, chosen }),
            }),
            !offer && h(Button, { label: 'Put on the waiting list', onPress: () => action.run(book) }),
          ),
        h(
          'aside',
          { class: 'stack tight', 'aria-label': 'The rider’s other trips', tabIndex: rides?.length ? 0 : undefined },
          rider
            ? [
                h('h3', null, rider.name),
                h(
                  'p',
                  { class: 'muted' },
                  [rider.phone, placeName(rider.homePlace), rider.notes].filter(Boolean).join(' · '),
                ),
                holdTexts(rider.holds, today).map((text) => h(Note, { tone: 'warn' }, text)),
                rides?.length === 0 && h('p', { class: 'muted' }, 'No other trips in these four weeks.'),
                h(RideList, { rides: rides ?? [], home: rider.home, marked: date }),
              ]
            : h(
                'p',
                { class: 'muted' },
                'Type a name, Tab, a destination, Tab, a time, and Enter. The rider’s other trips appear here.',
              ),
        ),
      ),
    ),
    leaving.warning,
  );
}
