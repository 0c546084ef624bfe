import { Badge } from '../../controls/Badge.js';
import { Button } from '../../controls/Button.js';
import { loadText } from '../../day/words.js';
import { h } from '../../preact.js';
import { calendarText, daysText, holdTexts } from '../calendar.js';
import { useOffice } from '../context.js';
import { dateText } from '../dates.js';
import { shortName } from '../places.js';
import { RemoveDialog } from '../records/RemoveDialog.js';
import { VehicleDialog } from '../records/VehicleDialog.js';
import { spanText } from '../timing.js';
import { Page, RecordTable, useRecords } from './Page.js';

/** @import { Duty, SavedVehicle } from '../../api/agency.js' */

/** @param {Duty} duty */
const dutyText = ({ shifts = [], driver }) => [...shifts.map(spanText), driver].filter(Boolean).join(', ');

/** The days to come on which it is not as usual. @param {SavedVehicle} vehicle @param {string} today */
const exceptions = ({ next, holds, except = [], dates = {}, earlier = [] }, today) => [
  ...holdTexts(holds, today),
  ...except.filter((date) => date >= today).map((date) => `Off on ${dateText(date, today)}`),
  ...Object.entries(dates).flatMap(([date, duty]) =>
    date >= today ? [`${dateText(date, today)}: ${dutyText(duty) || 'changed'}`] : [],
  ),
  ...earlier.filter(({ until }) => until >= today).map(({ until }) => `As before until ${dateText(until, today)}`),
  ...(next ? [] : ['No day to come']),
];

export function Vehicles() {
  const { today, mayChange, show } = useOffice();
  const { records, footer } = useRecords('vehicles', {}, 'There are no vehicles yet.', (all) =>
    all.toSorted((one, other) => one.id.localeCompare(other.id, 'en', { numeric: true })),
  );
  /** @param {SavedVehicle} vehicle */
  const cells = (vehicle) => [
    vehicle.id,
    vehicle.driver,
    [
      h('p', null, `${calendarText(vehicle, today)}: ${vehicle.shifts.map(spanText).join(', ')}`),
      Object.entries(vehicle.weekdays ?? {}).map(([day, duty]) =>
        h('p', { class: 'muted' }, `${daysText([day])}: ${dutyText(duty)}`),
      ),
      exceptions(vehicle, today).map((text) => h(Badge, { text, tone: 'warn' })),
    ],
    vehicle.layouts.map((layout, index) => h('p', null, `${index > 0 ? 'or ' : ''}${loadText(layout)}`)),
    vehicle.startPlace && shortName(vehicle.startPlace),
  ];
  return h(
    Page,
    {
      title: 'Vehicles',
      words: 'With their drivers and weekly shifts.',
      tools:
        mayChange &&
        h(Button, {
          label: 'Add a vehicle',
          icon: 'plus',
          onPress: () => show(h(VehicleDialog, { like: records.at(-1) })),
        }),
    },
    h(
      RecordTable,
      {
        head: ['Vehicle', 'Driver', 'Shifts', 'Room', 'Depot'],
        remove: 'Withdraw',
        rows: records.map((vehicle) => ({
          key: vehicle.id,
          name: vehicle.id,
          cells: cells(vehicle),
          onChange: () => show(h(VehicleDialog, { vehicle })),
          onRemove: () =>
            show(
              h(
                RemoveDialog,
                {
                  kind: 'vehicles',
                  record: vehicle,
                  verb: 'Withdraw',
                  what: vehicle.id,
                  repeats: Boolean(vehicle.repeat),
                  only: vehicle.next ?? undefined,
                },
                h(
                  'p',
                  null,
                  'On a day that is made, its riders go to other vehicles. You are told of any who find no room.',
                ),
              ),
            ),
        })),
      },
      footer,
    ),
  );
}
