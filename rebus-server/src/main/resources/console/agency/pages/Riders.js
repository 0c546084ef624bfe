import { Badge } from '../../controls/Badge.js';
import { Button } from '../../controls/Button.js';
import { count, placeName } from '../../day/words.js';
import { h, useState } from '../../preact.js';
import { pageAddress } from '../../shell/address.js';
import { holdTexts } from '../calendar.js';
import { useOffice } from '../context.js';
import { RiderDialog } from '../records/RiderDialog.js';
import { Page, SearchBox, useRecords } from './Page.js';
import { RiderCard } from './RiderCard.js';

/** @param {{ id?: string }} props the rider who is shown */
export function Riders({ id }) {
  const { settings, today, mayChange, show, report } = useOffice();
  const [q, setQuery] = useState('');
  const { records, footer } = useRecords('riders', { q }, q ? 'No rider matches.' : 'There are no riders yet.');
  /** @param {string} rider */
  const go = (rider) => (location.hash = pageAddress('riders', rider));

  /** @param {import('../../api/agency.js').Rider} saved */
  function onSaved(saved) {
    report(`${saved.name} is saved.`);
    go(saved.id);
  }
  return h(
    Page,
    {
      title: 'Riders',
      words: count(settings.counts.riders, 'rider'),
      look: id ? 'riders chosen' : 'riders',
      tools:
        mayChange &&
        h(Button, { label: 'Add a rider', icon: 'plus', onPress: () => show(h(RiderDialog, { onSaved })) }),
    },
    h(
      'div',
      { class: 'card rider-list' },
      h(SearchBox, {
        label: 'Find by name or phone',
        value: q,
        onInput: setQuery,
        onEnter: () => records[0] && go(records[0].id),
      }),
      h(
        'ul',
        null,
        records.map((rider) =>
          h(
            'li',
            { key: rider.id },
            h(
              'a',
              { href: pageAddress('riders', rider.id), 'aria-current': rider.id === id || undefined },
              h('b', null, rider.name),
              holdTexts(rider.holds, today).length > 0 && h(Badge, { text: 'Hold', tone: 'warn' }),
              h('span', { class: 'hint' }, placeName(rider.homePlace) || rider.phone),
            ),
          ),
        ),
      ),
      footer,
    ),
    id
      ? h(RiderCard, { key: id, id })
      : records.length > 0 && h('p', { class: 'card nothing' }, 'Choose a rider to see their trips.'),
  );
}
