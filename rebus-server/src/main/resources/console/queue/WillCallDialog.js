import { Button } from '../controls/Button.js';
import { Dialog } from '../controls/Dialog.js';
import { Facts } from '../controls/Facts.js';
import { Note } from '../controls/Note.js';
import { TextField } from '../controls/TextField.js';
import { useAction } from '../controls/useAction.js';
import { useForm } from '../controls/useForm.js';
import { apiTime, timeFault, windowText } from '../day/time.js';
import { attribute, loadText, placeName, riderName } from '../day/words.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { Reasons } from '../trip/Reasons.js';

/** Books a trip whose rider has rung. @param {{ willCall: import('../api/types.js').WillCall }} props */
export function WillCallDialog({ willCall }) {
  const { api, board, book, dismiss, report } = useDesk();
  const action = useAction();
  const form = useForm({ time: '' }, ({ time }) => ({ time: time.trim() !== '' && timeFault(time) }));
  const [booked, setBooked] = useState(/** @type {import('../api/types.js').Booked | undefined} */ (undefined));
  const { id, from, to, needs = {} } = willCall;
  const name = riderName(willCall);
  const time = form.values.time.trim();

  const ring = () =>
    form.check() && action.run(async () => setBooked(await api.bookWillCall(id, time ? apiTime(time) : undefined)));
  const drop = () => action.run(() => api.dismissWillCall(id).then(() => report(`${name} needs no trip`)));

  function offerOtherTimes() {
    dismiss();
    book(board.trips.get(id));
  }

  if (booked?.status === 'unserved') {
    return h(
      Dialog,
      {
        key: 'unserved',
        title: `No vehicle for ${name} yet`,
        confirm: 'Offer another time…',
        eager: true,
        onConfirm: offerOtherTimes,
        onClose: dismiss,
      },
      h(Reasons, { reasons: booked.reasons }),
    );
  }
  if (booked) {
    return h(
      Dialog,
      { key: 'booked', title: `${name} is booked`, eager: true, onClose: dismiss },
      h(
        Note,
        { tone: 'good' },
        'Pickup is promised for',
        h('time', { class: 'promise' }, windowText(booked.trip.promised)),
      ),
      h(Facts, { facts: [[booked.status === 'taxi' ? 'Taxi' : 'Vehicle', booked.trip.vehicle]] }),
    );
  }
  return h(
    Dialog,
    { title: `Will-call of ${name}`, confirm: 'Book it', action, onConfirm: ring, onClose: dismiss },
    h(Facts, {
      facts: [
        ['From', placeName(from)],
        ['To', placeName(to)],
        ['Needs', loadText(needs)],
        ['Phone', attribute(willCall, 'phone')],
      ],
    }),
    h(TextField, { label: 'Ready from', hint: 'Leave it empty for now.', ...form.field('time') }),
    h(
      'div',
      { class: 'cluster' },
      h(Button, { label: 'Not needed today', icon: 'close', look: 'small', busy: action.busy, onPress: drop }),
    ),
  );
}
