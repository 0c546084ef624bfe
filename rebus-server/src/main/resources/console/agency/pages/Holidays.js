import { Button } from '../../controls/Button.js';
import { h } from '../../preact.js';
import { useOffice } from '../context.js';
import { fullDate } from '../dates.js';
import { HolidayDialog, yearlyRules } from '../records/HolidayDialog.js';
import { RemoveDialog } from '../records/RemoveDialog.js';
import { Page, RecordTable, useRecords } from './Page.js';

/** @param {import('../../api/agency.js').Holiday} holiday */
const whenText = ({ starts, ends, repeat }) =>
  repeat
    ? (yearlyRules(starts).find(([rule]) => rule === repeat)?.[1] ?? `${repeat}, from ${fullDate(starts)}`)
    : [starts, ends].map(fullDate).filter(Boolean).join(' to ');

export function Holidays() {
  const { mayChange, show } = useOffice();
  const { records, footer } = useRecords('holidays', {}, 'There are no holidays yet.', (all) =>
    all.toSorted((one, other) => one.starts.slice(5).localeCompare(other.starts.slice(5))),
  );
  return h(
    Page,
    {
      title: 'Holidays',
      words: 'Standing trips rest on these days, unless they say otherwise. Single trips still run.',
      tools:
        mayChange && h(Button, { label: 'Add a holiday', icon: 'plus', onPress: () => show(h(HolidayDialog, null)) }),
    },
    h(
      RecordTable,
      {
        head: ['Holiday', 'When'],
        rows: records.map((holiday) => {
          const name = holiday.name ?? holiday.id;
          return {
            key: holiday.id,
            name,
            cells: [name, whenText(holiday)],
            onChange: () => show(h(HolidayDialog, { holiday })),
            onRemove: () => show(h(RemoveDialog, { kind: 'holidays', record: holiday, verb: 'Delete', what: name })),
          };
        }),
      },
      footer,
    ),
  );
}
