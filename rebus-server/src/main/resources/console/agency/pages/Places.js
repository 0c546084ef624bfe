import { Button } from '../../controls/Button.js';
import { minutesIn } from '../../day/time.js';
import { attribute } from '../../day/words.js';
import { h, useState } from '../../preact.js';
import { useOffice } from '../context.js';
import { shortName } from '../places.js';
import { PlaceDialog } from '../records/PlaceDialog.js';
import { RemoveDialog } from '../records/RemoveDialog.js';
import { Page, RecordTable, SearchBox, useRecords } from './Page.js';

export function Places() {
  const { mayChange, show } = useOffice();
  const [q, setQuery] = useState('');
  const { records, footer } = useRecords('places', { q }, q ? 'No place matches.' : 'There are no saved places yet.');
  return h(
    Page,
    {
      title: 'Places',
      words: 'Homes, clinics and centres. They come first in every search for an address.',
      tools: [
        h(SearchBox, { label: 'Find a place', value: q, onInput: setQuery }),
        mayChange && h(Button, { label: 'Add a place', icon: 'plus', onPress: () => show(h(PlaceDialog, null)) }),
      ],
    },
    h(
      RecordTable,
      {
        head: ['Place', 'Address', 'Time for each visit'],
        rows: records.map((place) => ({
          key: place.id,
          name: shortName(place),
          cells: [
            shortName(place),
            attribute(place, 'name') && attribute(place, 'address'),
            place.setup && `${minutesIn(place.setup)} min`,
          ],
          onChange: () => show(h(PlaceDialog, { place })),
          onRemove: () =>
            show(h(RemoveDialog, { kind: 'places', record: place, verb: 'Delete', what: shortName(place) })),
        })),
      },
      footer,
    ),
  );
}
