import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { Icon } from '../controls/Icon.js';
import { sentence } from '../day/messages.js';
import { clock, seconds } from '../day/time.js';
import { attribute, placeName } from '../day/words.js';
import { h } from '../preact.js';
import { addressOf } from '../shell/address.js';
import { useDesk } from '../shell/desk.js';
import { TripLink } from '../trip/TripLink.js';
import { PublishDialog } from './PublishDialog.js';
import { ToldButton } from './ToldButton.js';

/** @import { Notice } from '../api/types.js' */

/** @param {string} phone */
const phoneLink = (phone) => phone && h('a', { href: `tel:${phone.replace(/[^\d+]/g, '')}` }, phone);

/** @param {Notice} notice */
const due = ({ time }) => h('span', { class: 'hint due' }, 'By ', h('time', null, clock(seconds(time))));

/** @param {string} title @param {string} ifNone @param {import('preact').ComponentChild[]} items */
const list = (title, ifNone, items) =>
  h(
    'section',
    { class: 'card' },
    h('h3', { class: 'cluster' }, title, items.length > 0 && h(Badge, { text: String(items.length), tone: 'warn' })),
    items.length > 0
      ? h('ol', { class: 'call-list' }, items)
      : h('div', { class: 'nothing all-clear' }, h(Icon, { name: 'check' }), ifNone),
  );

/** Who must be told of what, since the plan was given out. */
export function Calls() {
  const { board, mayChange, select, show } = useDesk();
  const { published, closed, sheets } = board.handout;

  /** @param {Notice} notice */
  function rider(notice) {
    const trip = board.trips.get(notice.job ?? '');
    return (
      trip &&
      h(
        'li',
        { key: trip.id },
        h('div', { class: 'cluster' }, h(TripLink, { trip }), phoneLink(attribute(trip.request, 'phone')), due(notice)),
        h('p', null, sentence(notice)),
        h('p', { class: 'hint' }, `${placeName(trip.from)} → ${placeName(trip.to)}`),
        h('div', { class: 'cluster' }, h(ToldButton, { job: trip.id })),
      )
    );
  }

  /** @param {[string, Notice[]]} entry */
  function driver([vehicle, notices]) {
    const lane = board.lanes.get(vehicle);
    const { revision } = sheets.find((sheet) => sheet.vehicle === vehicle) ?? {};
    const name = [vehicle, attribute(lane?.vehicle, 'driver')].filter(Boolean).join(' · ');
    return h(
      'li',
      { key: vehicle },
      h(
        'div',
        { class: 'cluster' },
        lane
          ? h('button', { type: 'button', class: 'link', onClick: () => select({ vehicle }) }, name)
          : h('b', null, name),
        phoneLink(attribute(lane?.vehicle, 'phone')),
        h(Badge, {
          text: revision ? `Sheet of revision ${revision} is stale` : 'Has no sheet',
          tone: 'warn',
          icon: 'sheet',
        }),
        due(notices[0]),
      ),
      h(
        'ul',
        { class: 'bullets' },
        notices.map((notice) => h('li', { key: notice.id }, sentence(notice))),
      ),
      h('div', { class: 'cluster' }, h(ToldButton, { vehicle })),
    );
  }

  return h(
    'div',
    { class: 'page calls', tabIndex: 0, role: 'region', 'aria-label': 'Calls' },
    h(
      'div',
      { class: 'page-head spread' },
      h(
        'div',
        null,
        h('h2', null, 'Calls'),
        h('p', { class: 'muted' }, 'Who must be told of what since the plan was published, the most pressing first.'),
      ),
      board.calls.drivers.size > 0 &&
        h(
          'a',
          { class: 'button', href: addressOf(board.name, 'sheets') },
          h(Icon, { name: 'sheet' }),
          'Print the stale sheets',
        ),
    ),
    published && !closed
      ? [
          list('Riders', 'No rider needs a call.', board.calls.riders.map(rider)),
          list('Drivers', 'Every sheet is up to date.', [...board.calls.drivers].map(driver)),
        ]
      : h(
          'div',
          { class: 'card nothing stack blank-page' },
          h('b', null, closed ? 'The day is closed' : 'The plan is still a draft'),
          closed
            ? 'Nobody is left to call.'
            : 'Once it is published, each change that a rider or a driver must hear of is listed here.',
          mayChange &&
            h(Button, { label: 'Publish the plan…', look: 'primary', onPress: () => show(h(PublishDialog, null)) }),
        ),
  );
}
