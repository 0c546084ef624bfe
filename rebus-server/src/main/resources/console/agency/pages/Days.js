import { agency } from '../../api/agency.js';
import { server } from '../../api/server.js';
import { Badge } from '../../controls/Badge.js';
import { Button } from '../../controls/Button.js';
import { Dialog } from '../../controls/Dialog.js';
import { Failure } from '../../controls/Failure.js';
import { useAction } from '../../controls/useAction.js';
import { useAnswer } from '../../controls/useAnswer.js';
import { count } from '../../day/words.js';
import { h, useState } from '../../preact.js';
import { addressOf, pageAddress } from '../../shell/address.js';
import { freeName, OtherDays } from '../../start/OtherDays.js';
import { useOffice } from '../context.js';
import { dateText, dayAndMonth, nearness, plusDays, weekdayOf, WEEKDAYS } from '../dates.js';
import { FirstSteps } from './FirstSteps.js';
import { Page } from './Page.js';

/** @import { CalendarDate } from '../../api/agency.js' */

const DAYS_SHOWN = 21;

/** @param {{ entry: CalendarDate, busy: boolean, onMake: () => void }} props */
function DateCard({ entry: { date, holiday, trips, willCalls, vehicles, days }, busy, onMake }) {
  const { today, mayChange } = useOffice();
  const isPast = date < today;
  return h(
    'li',
    {
      class: `card${date === today ? ' today' : ''}${days.length === 0 && (isPast || vehicles + trips === 0) ? ' idle' : ''}`,
      'data-date': date,
    },
    h(
      'div',
      null,
      h('p', { class: 'eyebrow' }, nearness(date, today) ?? WEEKDAYS[weekdayOf(date)]),
      h('h3', null, dayAndMonth(date)),
    ),
    h(
      'div',
      null,
      holiday && h(Badge, { text: holiday, tone: 'warn' }),
      trips + willCalls > 0
        ? h('p', null, h('a', { href: pageAddress('trips', date) }, count(trips + willCalls, 'trip')))
        : h('p', { class: 'muted' }, 'No trips'),
      h(
        'p',
        { class: vehicles === 0 && trips > 0 ? 'field-error' : 'muted' },
        vehicles === 0 ? 'No vehicles' : count(vehicles, 'vehicle'),
      ),
    ),
    h(
      'div',
      { class: 'cluster' },
      days.map(({ name, closed }) =>
        h(
          'a',
          {
            class: `button small${closed ? '' : ' made'}`,
            href: addressOf(name),
            'aria-label': `${closed ? 'Closed' : isPast ? 'Not closed' : 'Open the day'}: ${name}`,
          },
          closed ? 'Closed' : isPast ? 'Not closed' : 'Open the day',
        ),
      ),
      days.length === 0 &&
        mayChange &&
        !isPast &&
        vehicles + trips > 0 &&
        h(
          'button',
          {
            type: 'button',
            class: 'button small',
            'aria-label': `Make the day: ${dateText(date)}`,
            'aria-busy': busy || undefined,
            onClick: onMake,
          },
          'Make the day',
        ),
    ),
  );
}

/** The weeks at hand, with what is booked on each date and whether its day is made. */
export function Days() {
  const { settings, today, edition, mayChange, show, dismiss } = useOffice();
  const action = useAction();
  const [first, setFirst] = useState(plusDays(today, -weekdayOf(today)));
  const [chosen, setChosen] = useState('');
  const making = action.busy && chosen;
  const last = plusDays(first, DAYS_SHOWN - 1);
  const hasRecords = settings.counts.vehicles + settings.counts.trips > 0;
  const { value: stored, error } = useAnswer(server.days, [], { edition });
  const { value: dates = [] } = useAnswer(
    () => (hasRecords ? agency.calendar(first, last) : undefined),
    [first, hasRecords],
    { edition },
  );
  const tomorrow = plusDays(today, 1);
  const next = dates.find(({ date, trips, willCalls }) => date >= tomorrow && trips + willCalls > 0);

  /** @param {string} date */
  const make = (date) =>
    action.run(async () => {
      setChosen(date);
      const { name, notes = [] } = await agency.makeDay(freeName(stored ?? [], date), date);
      const go = () => (location.hash = addressOf(name));
      const told = {
        title: `${dateText(date)} is made`,
        confirm: 'Open the day',
        eager: true,
        onConfirm: go,
        onClose: dismiss,
      };
      return notes.length === 0
        ? go()
        : show(
            h(
              Dialog,
              told,
              notes.map((note) => h('p', null, note)),
            ),
          );
    });

  /** @param {string} label @param {number} days */
  const step = (label, days) =>
    h(Button, {
      label,
      icon: days < 0 ? 'back' : 'on',
      look: 'icon-only',
      onPress: () => setFirst(plusDays(first, days)),
    });
  const tools = [
    step('A week earlier', -7),
    step('A week later', 7),
    mayChange &&
      next?.days.length === 0 &&
      first <= tomorrow &&
      h(Button, {
        label: next.date === tomorrow ? 'Make tomorrow' : `Make the next day, ${dateText(next.date)}`,
        icon: 'calendar',
        look: 'primary',
        busy: action.busy,
        onPress: () => make(next.date),
      }),
  ];
  return h(
    Page,
    {
      title: 'Days',
      words: hasRecords
        ? `${dayAndMonth(first, today)} to ${dayAndMonth(last, today)}. Making a day plans its trips on its vehicles.`
        : undefined,
      tools: hasRecords && tools,
    },
    mayChange && h(FirstSteps, null),
    h(Failure, { error: action.error ?? error }),
    hasRecords &&
      h(
        'ul',
        { class: 'calendar' },
        dates.map((entry) =>
          h(DateCard, { key: entry.date, entry, busy: making === entry.date, onMake: () => make(entry.date) }),
        ),
      ),
    stored && h(OtherDays, { days: stored, folded: hasRecords }),
  );
}
