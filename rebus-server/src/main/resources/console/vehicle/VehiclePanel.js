import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { Facts } from '../controls/Facts.js';
import { Panel } from '../controls/Panel.js';
import { seconds, windowText } from '../day/time.js';
import { attribute, capital, count, label, loadText } from '../day/words.js';
import { CommandsDialog } from '../history/CommandsDialog.js';
import { h } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';
import { BreakDialog } from './BreakDialog.js';
import { BreakdownDialog } from './BreakdownDialog.js';
import { DelayDialog } from './DelayDialog.js';
import { DriverLinkDialog } from './DriverLinkDialog.js';
import { StopLine } from './StopLine.js';
import { VehicleDialog } from './VehicleDialog.js';

/** @param {{ lane: import('../day/board.js').Lane }} props */
export function VehiclePanel({ lane }) {
  const { api, board, now, select, show, mayChange } = useDesk();
  const { id, vehicle } = lane;
  const earlier = lane.visits.filter((visit) => visit.past);
  const coming = lane.visits.filter((visit) => !visit.past);
  /** @param {import('../day/board.js').Visit[]} visits */
  const list = (visits) =>
    h(
      'ol',
      { class: 'stops' },
      visits.map((visit) =>
        h(StopLine, {
          key: `${lane.routes.findIndex((route) => route.includes(visit))} ${visit.kind} ${visit.job}`,
          lane,
          visit,
        }),
      ),
    );

  const withdraw = () =>
    show(
      h(
        CommandDialog,
        {
          title: `Withdraw ${id}?`,
          confirm: 'Withdraw',
          done: `${id} is withdrawn`,
          danger: true,
          command: () => api.withdrawVehicle(id),
        },
        h('p', null, 'It delivers the riders aboard and goes home. Its other trips are planned anew.'),
      ),
    );

  /** It gets back the breaks that it gave up, unless their time has passed. @param {import('../api/types.js').Vehicle} withdrawn */
  function restored(withdrawn) {
    const had = board.vehicles.find((own) => own.id === id)?.vehicle.breaks ?? [];
    const former = board.withdrawnVehicles.find((own) => own.id === id)?.breaks ?? [];
    const ahead = former.filter((pause) => seconds(pause.window[1]) > now && !had.some((own) => own.id === pause.id));
    return { ...withdrawn, breaks: [...had, ...ahead] };
  }
  /** @param {import('../api/types.js').Vehicle} withdrawn */
  const bringBack = (withdrawn) =>
    show(
      h(
        CommandDialog,
        {
          title: `Bring ${id} back?`,
          confirm: 'Bring back',
          done: `${id} can take trips again`,
          command: () => api.addVehicle(restored(withdrawn)),
        },
        h('p', null, 'It is offered the unserved trips at once, and others at the next replan.'),
      ),
    );

  const history = h(Button, {
    label: 'History…',
    icon: 'undo',
    onPress: () => show(h(CommandsDialog, { vehicle: id })),
  });
  return h(
    Panel,
    { kind: vehicle ? 'Vehicle' : 'Taxi hire', title: id, onClose: () => select({}) },
    h(
      'div',
      { class: 'cluster' },
      h(
        Badge,
        lane.brokenDown
          ? { text: 'Broken down', tone: 'bad', icon: 'wrench' }
          : { text: capital(lane.state), tone: 'accent' },
      ),
      (lane.late || lane.minutesLate > 0) &&
        h(Badge, {
          text: lane.minutesLate > 0 ? `${lane.minutesLate} min behind` : 'Running late',
          tone: 'bad',
          icon: 'alert',
        }),
      h(Badge, { text: count(lane.trips.length, 'trip') }),
      board.calls.drivers.has(id) && h(Badge, { text: 'Sheet is stale', tone: 'warn', icon: 'sheet' }),
    ),
    h(Facts, {
      facts: [
        ['Driver', attribute(vehicle, 'driver')],
        ['Shift', vehicle?.shifts.map(windowText).join(', ')],
        ['Room for', vehicle?.layouts.map((layout, index) => h('p', null, index > 0 && 'or ', loadText(layout)))],
        ['Group', vehicle?.group],
        ['Tariff', lane.taxi],
        ...Object.keys(vehicle?.attributes ?? {})
          .filter((key) => key !== 'driver')
          .map((key) => [label(key), attribute(vehicle, key)]),
      ],
    }),
    mayChange &&
      vehicle &&
      !lane.withdrawn &&
      h(
        'div',
        { class: 'actions' },
        h(Button, { label: 'Running late…', icon: 'clock', onPress: () => show(h(DelayDialog, { lane })) }),
        h(Button, {
          label: 'Breakdown…',
          icon: 'wrench',
          disabled: lane.brokenDown,
          onPress: () => show(h(BreakdownDialog, { lane })),
        }),
        h(Button, { label: 'Force a break…', icon: 'break', onPress: () => show(h(BreakDialog, { vehicle: id })) }),
        h(Button, { label: 'Driver’s link…', icon: 'link', onPress: () => show(h(DriverLinkDialog, { vehicle: id })) }),
        h(Button, { label: 'Change…', icon: 'edit', onPress: () => show(h(VehicleDialog, { vehicle })) }),
        h(Button, { label: 'Withdraw…', icon: 'close', onPress: withdraw }),
        history,
      ),
    mayChange &&
      vehicle &&
      lane.withdrawn &&
      h(
        'div',
        { class: 'actions' },
        h(Button, { label: 'Bring back…', icon: 'plus', onPress: () => bringBack(vehicle) }),
        history,
      ),
    !(mayChange && vehicle) && history,
    h(
      'div',
      { class: 'section' },
      earlier.length > 0 &&
        h('details', null, h('summary', null, count(earlier.length, 'earlier stop')), list(earlier)),
      coming.length > 0 ? list(coming) : h('p', { class: 'muted' }, 'No stops to come.'),
    ),
  );
}
