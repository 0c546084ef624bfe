import { AddressField, endFault } from '../../address/AddressField.js';
import { agency } from '../../api/agency.js';
import { TextField } from '../../controls/TextField.js';
import { freshId } from '../../day/ids.js';
import { loadOf } from '../../day/words.js';
import { h, useState } from '../../preact.js';
import { holdsAreFaulty, holdsOf, typedHolds } from '../calendar.js';
import { useOffice } from '../context.js';
import { HoldsField } from '../fields/HoldsField.js';
import { durationFault, durationOf, numeric, typedMinutes } from '../fields/minutes.js';
import { needsFault, NeedsField, typedNeeds } from '../fields/NeedsField.js';
import { endOf, statedPlace } from '../places.js';
import { EditDialog } from './EditDialog.js';
import { useEdit } from './useEdit.js';

/** @import { Effects, Rider } from '../../api/agency.js' */

/** @param {{ rider?: Rider, name?: string, onSaved?: (rider: Rider & Effects) => void, onClose?: () => void }} props a new one starts with the `name` */
export function RiderDialog({ rider, name = '', onSaved, onClose }) {
  const { me, settings, today, report } = useOffice();
  const [record] = useState(() => /** @type {Rider} */ (rider ?? { id: freshId('R'), version: 0, name }));
  const edit = useEdit({
    record,
    reread: () => agency.get('riders', record.id),
    read: (own) => ({
      name: own.name,
      phone: own.phone ?? '',
      home: endOf(own.homePlace),
      needs: typedNeeds(own.needs),
      boarding: typedMinutes(own.boarding),
      alighting: typedMinutes(own.alighting),
      notes: own.notes ?? '',
      holds: typedHolds(own.holds),
    }),
    faults: (values) => ({
      name: values.name.trim() === '' && 'Type the rider’s name.',
      home: values.home.text.trim() !== '' && endFault(values.home),
      needs: needsFault(values.needs),
      boarding: durationFault(values.boarding),
      alighting: durationFault(values.alighting),
      holds: holdsAreFaulty(values.holds, today) && 'Mend the hold.',
    }),
    write: (values) => [
      [['name'], { name: values.name.trim() }],
      [['phone'], { phone: values.phone.trim() || undefined }],
      [['home'], { home: statedPlace(values.home) }],
      [['needs'], { needs: loadOf(values.needs.needs) }],
      [['boarding'], { boarding: durationOf(values.boarding) }],
      [['alighting'], { alighting: durationOf(values.alighting) }],
      [['notes'], { notes: values.notes.trim() || undefined }],
      [['holds'], { holds: holdsOf(values.holds, today) }],
    ],
    async save(changed) {
      const saved = await agency.put('riders', changed);
      return onSaved ? onSaved(saved) : report(`${saved.name} is saved.`, saved);
    },
  });
  const { field, values, checked } = edit.form;
  return h(
    EditDialog,
    { title: rider ? `Change ${rider.name}` : 'New rider', edit, onClose },
    h(
      'div',
      { class: 'side-by-side' },
      h(TextField, { label: 'Name', ...field('name') }),
      h(TextField, { label: 'Phone', input: { type: 'tel' }, ...field('phone') }),
    ),
    h(AddressField, { label: 'Home', tiles: me.tiles, ...field('home') }),
    h(
      'div',
      { class: 'side-by-side at-the-foot' },
      h(NeedsField, field('needs')),
      h(
        'div',
        { class: 'columns' },
        h(TextField, { label: 'Boarding, min', input: numeric(typedMinutes(settings.boarding)), ...field('boarding') }),
        h(TextField, {
          label: 'Alighting, min',
          input: numeric(typedMinutes(settings.alighting)),
          ...field('alighting'),
        }),
      ),
    ),
    h(TextField, { label: 'Notes for the driver', ...field('notes') }),
    rider && h(HoldsField, { ...field('holds'), checked }),
    values.holds.length > 0 && h('p', { class: 'hint' }, 'A hold suspends the standing trips. Single trips still run.'),
  );
}
