import { Icon } from '../controls/Icon.js';
import { clock, seconds, windowText } from '../day/time.js';
import { sentence } from '../day/messages.js';
import { attribute, count, label, riderName } from '../day/words.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { Remedies } from './Remedies.js';

/** @import { Alert } from '../api/types.js' */

/** @type {Record<string, string>} */
const KINDS = {
  dropped: 'No vehicle',
  rescue: 'Stranded',
  overdue: 'No report',
  'plugin-gone': 'Planning rule missing',
  'at-risk': 'At risk',
  'linked-leg': 'Other leg',
  doubtful: 'Doubtful report',
  'lost-change': 'Lost from storage',
};
/** @param {string} kind */
export const kindName = (kind) => KINDS[kind] ?? label(kind);

const URGENCIES = { now: 'Urgent', soon: 'Soon', notice: 'Notice' };

/** @param {Alert} alert @param {string} phone */
function adviceOn({ action, kind, urgency, request }, phone) {
  if (kind === 'late' && urgency === 'notice') {
    return undefined;
  }
  return {
    'call-rider': phone ? `Call the rider on ${phone}.` : 'Call the rider.',
    'call-driver': 'Call the driver.',
    'check-report': 'Ask the driver.',
    'restore-plugin': 'Ask whoever runs the server to install it again.',
    'enter-again': request?.promised && `The promise was ${windowText(request.promised)}.`,
  }[action];
}

/**
 * One item of the queue: the alerts of one cause, told by the most urgent, with what would help.
 * @param {{ alerts: Alert[] }} props
 * @returns {import('preact').ComponentChild}
 */
export function AlertCard({ alerts }) {
  const { board, selection, select, mayChange } = useDesk();
  const [alert] = alerts;
  const several = alerts.length > 1;
  const loss = alert.kind === 'lost-change';
  const trip = several ? undefined : board.trips.get(alert.job ?? '');
  const rider = trip?.name ?? (alert.request && riderName(alert.request));
  // The first alert of a loss only sums up the others.
  const parts = loss ? alerts.slice(1) : alerts;

  const title = [kindName(alert.kind), rider, alert.vehicle && (trip?.vehicle ?? alert.vehicle)]
    .filter(Boolean)
    .join(' · ');
  const onClick = () => select(trip ? { job: trip.id } : { vehicle: alert.vehicle });
  return h(
    'li',
    { class: `alert ${alert.urgency}${trip && trip.id === selection.job ? ' selected' : ''}` },
    h(Icon, { name: alert.urgency === 'notice' ? 'info' : 'alert' }),
    h(
      'div',
      null,
      h(
        'div',
        { class: 'alert-head' },
        trip || alert.vehicle
          ? h('button', { type: 'button', class: 'link', onClick }, title)
          : h('strong', null, title),
        h(
          'span',
          { class: 'alert-when' },
          `${URGENCIES[alert.urgency]} · `,
          h('time', null, clock(seconds(alert.time))),
        ),
      ),
      h(
        'p',
        { class: 'muted' },
        sentence(alert),
        ' ',
        !several && h('b', null, adviceOn(alert, attribute(trip?.request, 'phone'))),
      ),
      mayChange && h(Remedies, { alerts }),
      several &&
        h(
          'details',
          { open: loss || undefined },
          h('summary', null, loss ? count(parts.length, 'lost command') : `All ${parts.length} from this cause`),
          h(
            'ol',
            null,
            parts.map((part) => h(AlertCard, { key: part.id, alerts: [part] })),
          ),
        ),
    ),
  );
}
