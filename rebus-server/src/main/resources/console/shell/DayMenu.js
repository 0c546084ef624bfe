import { PeopleDialog } from '../access/PeopleDialog.js';
import { signOut } from '../api/token.js';
import { PublishDialog } from '../calls/PublishDialog.js';
import { Menu } from '../controls/Menu.js';
import { count } from '../day/words.js';
import { CommandsDialog } from '../history/CommandsDialog.js';
import { h } from '../preact.js';
import { CloseDialog } from '../trips/CloseDialog.js';
import { VehicleDialog } from '../vehicle/VehicleDialog.js';
import { ClockDialog } from './ClockDialog.js';
import { CommandDialog } from './CommandDialog.js';
import { useDesk } from './desk.js';
import { PreferencesDialog } from './PreferencesDialog.js';
import { TrafficDialog } from './TrafficDialog.js';
import { useShortcuts } from './useShortcuts.js';

export function DayMenu() {
  const { api, board, me, mayChange, show, dismiss } = useDesk();
  const showPreferences = () => show(h(PreferencesDialog, null));
  const showCommands = () => show(h(CommandsDialog, null));
  useShortcuts({ '?': showPreferences, u: showCommands });

  function confirmPlan() {
    const open = [...board.trips.values()].filter((trip) => trip.lane && trip.movable && !trip.promised);
    show(
      h(
        CommandDialog,
        {
          title: 'Promise the planned times?',
          confirm: 'Promise',
          done: 'The planned times are promised',
          command: api.confirm,
        },
        h(
          'p',
          null,
          `${count(open.length, 'trip')} without a promise will get a pickup window around the planned time. Replanning then keeps to it.`,
        ),
      ),
    );
  }

  const changes = [
    { label: 'Add a vehicle…', onPress: () => show(h(VehicleDialog, null)) },
    { label: 'Traffic and weather…', onPress: () => show(h(TrafficDialog, null)) },
    ...(board.clock.followsWallClock
      ? []
      : [{ label: 'Move the clock on…', onPress: () => show(h(ClockDialog, null)) }]),
  ];
  const stages = [
    ...(board.handout.published
      ? []
      : [
          { label: 'Promise the planned times…', onPress: confirmPlan },
          { label: 'Publish the plan…', onPress: () => show(h(PublishDialog, null)) },
        ]),
    { label: 'Close the day…', onPress: () => show(h(CloseDialog, null)) },
  ];
  return h(Menu, {
    label: 'More',
    items: [
      mayChange ? changes : [],
      mayChange ? stages : [],
      [
        { label: mayChange ? 'Recent commands and undo…' : 'Recent commands…', onPress: showCommands },
        { label: 'Keys and appearance…', onPress: showPreferences },
        ...(me.role === 'dispatcher'
          ? [{ label: 'People and access…', onPress: () => show(h(PeopleDialog, { onClose: dismiss })) }]
          : []),
        { label: 'All days', onPress: () => (location.hash = '') },
        { label: 'Sign out', onPress: signOut },
      ],
    ],
  });
}
