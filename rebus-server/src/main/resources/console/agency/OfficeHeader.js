import { PeopleDialog } from '../access/PeopleDialog.js';
import { signOut } from '../api/token.js';
import { Button } from '../controls/Button.js';
import { Icon } from '../controls/Icon.js';
import { Menu } from '../controls/Menu.js';
import { h } from '../preact.js';
import { pageAddress } from '../shell/address.js';
import { PRODUCT } from '../shell/product.js';
import { useShortcuts } from '../shell/useShortcuts.js';
import { BookDialog } from './booking/BookDialog.js';
import { useOffice } from './context.js';
import { RecordSheetsDialog } from './records/RecordSheetsDialog.js';
import { SettingsDialog } from './records/SettingsDialog.js';

const VIEWS = /** @type {const} */ ([
  ['', 'Days', 'calendar'],
  ['riders', 'Riders', 'person'],
  ['trips', 'Trips', 'list'],
  ['vehicles', 'Vehicles', 'van'],
  ['places', 'Places', 'map'],
  ['holidays', 'Holidays', 'break'],
  ['report', 'Report', 'chart'],
]);

/** @param {{ view: string }} props */
export function OfficeHeader({ view }) {
  const { settings, mayChange, show, dismiss } = useOffice();
  const book = () => show(h(BookDialog, null));
  useShortcuts({ b: mayChange && book, '/': () => document.getElementById('find')?.focus() });
  const forDispatchers = [
    { label: 'Your service…', onPress: () => show(h(SettingsDialog, null)) },
    { label: 'People and access…', onPress: () => show(h(PeopleDialog, { onClose: dismiss })) },
  ];
  return h(
    'header',
    { class: 'header' },
    h(
      'div',
      { class: 'brand' },
      h('img', { src: 'console/icon.svg', alt: '', width: 28, height: 28 }),
      h('div', null, h('span', { class: 'eyebrow' }, PRODUCT), h('h1', null, settings.name ?? 'Your service')),
    ),
    h(
      'nav',
      { class: 'views', 'aria-label': 'Views' },
      VIEWS.map(([own, words, icon]) =>
        h(
          'a',
          { href: pageAddress(own), 'aria-current': own === view ? 'page' : undefined },
          h(Icon, { name: icon }),
          words,
        ),
      ),
    ),
    mayChange && h(Button, { label: 'Book a trip', icon: 'plus', look: 'primary', shortcut: 'B', onPress: book }),
    h(Menu, {
      label: 'More',
      items: [
        mayChange ? forDispatchers : [],
        [
          { label: 'Records as sheets…', onPress: () => show(h(RecordSheetsDialog, null)) },
          { label: 'Sign out', onPress: signOut },
        ],
      ],
    }),
  );
}
