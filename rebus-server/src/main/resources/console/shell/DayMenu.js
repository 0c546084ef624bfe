import { forgetToken } from '../api/token.js';
import { Menu } from '../controls/Menu.js';
import { count } from '../day/words.js';
import { CommandsDialog } from '../history/CommandsDialog.js';
import { h } from '../preact.js';
import { AddVehicleDialog } from '../vehicle/AddVehicleDialog.js';
import { ClockDialog } from './ClockDialog.js';
import { CommandDialog } from './CommandDialog.js';
import { useDesk } from './desk.js';
import { PreferencesDialog } from './PreferencesDialog.js';
import { TrafficDialog } from './TrafficDialog.js';
import { useShortcuts } from './useShortcuts.js';

function signOut() {
  forgetToken();
  location.reload();
}

export function DayMenu() {
  const { api, board, mayChange, show } = useDesk();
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
    { label: 'Promise the planned times…', onPress: confirmPlan },
    { label: 'Add a vehicle…', onPress: () => show(h(AddVehicleDialog, null)) },
    { label: 'Traffic and weather…', onPress: () => show(h(TrafficDialog, null)) },
    ...(board.clock.followsWallClock
      ? []
      : [{ label: 'Move the clock on…', onPress: () => show(h(ClockDialog, null)) }]),
  ];
  return h(Menu, {
    label: 'More',
    items: [
      mayChange ? changes : [],
      [
        { label: mayChange ? 'Recent commands and undo…' : 'Recent commands…', onPress: showCommands },
        { label: 'Keys and appearance…', onPress: showPreferences },
        { label: 'All days', onPress: () => (location.hash = '') },
        { label: 'Sign out', onPress: signOut },
      ],
    ],
  });
}
