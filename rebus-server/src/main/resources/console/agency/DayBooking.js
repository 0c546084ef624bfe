import { Dialog } from '../controls/Dialog.js';
import { Failure } from '../controls/Failure.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { BookDialog } from './booking/BookDialog.js';
import { OfficeContext, useBasics } from './context.js';

/** The agency's booking, from within one of its days. */
export function DayBooking() {
  const { me, board, show, dismiss, report } = useDesk();
  const { basics, error } = useBasics(me);
  if (!basics) {
    return error && h(Dialog, { title: 'Book a trip', onClose: dismiss }, h(Failure, { error }));
  }
  const { date = basics.today } = board.clock;
  return h(
    OfficeContext.Provider,
    { value: { ...basics, show, dismiss, report: (words) => report(words.replace(/\.$/, '')) } },
    h(BookDialog, { date: date < basics.today ? basics.today : date }),
  );
}
