import { AddressField, endFault } from '../../address/AddressField.js';
import { agency } from '../../api/agency.js';
import { TextField } from '../../controls/TextField.js';
import { freshId } from '../../day/ids.js';
import { attribute } from '../../day/words.js';
import { h, useState } from '../../preact.js';
import { useOffice } from '../context.js';
import { durationFault, durationOf, numeric, typedMinutes } from '../fields/minutes.js';
import { EditDialog } from './EditDialog.js';
import { useEdit } from './useEdit.js';

/** @import { End } from '../../address/end.js' */
/** @import { SavedPlace } from '../../api/agency.js' */

/** Without its name, which has a field of its own. @param {import('../../api/types.js').Place} place @returns {End} */
function addressOf({ id, lat, lon, ...place }) {
  const address = attribute(place, 'address');
  return lat === undefined
    ? { text: '' }
    : { text: address || `${lat}, ${lon}`, place: { id, lat, lon, attributes: address ? { address } : undefined } };
}

/** @param {{ place?: SavedPlace }} props */
export function PlaceDialog({ place }) {
  const { me, report } = useOffice();
  const [record] = useState(() => /** @type {SavedPlace} */ (place ?? { id: freshId('P'), version: 0 }));
  const edit = useEdit({
    record,
    reread: () => agency.get('places', record.id),
    read: (own) => ({
      name: attribute(own, 'name'),
      address: addressOf(own),
      setup: typedMinutes(own.setup),
      kept: own.attributes,
    }),
    faults: ({ address, setup }) => ({ address: endFault(address), setup: durationFault(setup) }),
    write: ({ name, address, setup, kept }) => [
      [
        ['name', 'address'],
        {
          attributes: {
            ...kept,
            name: name.trim() || undefined,
            address: attribute(address.place, 'address') || undefined,
          },
        },
      ],
      [['address'], { lat: address.place?.lat, lon: address.place?.lon }],
      [['setup'], { setup: durationOf(setup) }],
    ],
    save: async (changed) => report('The place is saved.', await agency.put('places', changed)),
  });
  const { field, values } = edit.form;

  /** A named place on the map brings its name. @param {End} end */
  function onAddress(end) {
    field('address').onInput(
      end.place && attribute(end.place, 'name') ? { ...addressOf(end.place), rough: end.rough } : end,
    );
    field('name').onInput(values.name || attribute(end.place, 'name'));
  }
  return h(
    EditDialog,
    { title: place ? 'Change a place' : 'New place', edit },
    h(AddressField, { label: 'Address', tiles: me.tiles, pointing: true, ...field('address'), onInput: onAddress }),
    h(
      'div',
      { class: 'side-by-side' },
      h(TextField, { label: 'Name', hint: 'What callers call it.', ...field('name') }),
      h(TextField, {
        label: 'Minutes a visit',
        hint: 'For parking or a gate, however many board.',
        input: numeric('0'),
        ...field('setup'),
      }),
    ),
  );
}
