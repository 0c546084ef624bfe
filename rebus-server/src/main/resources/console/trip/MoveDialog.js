import { Checkbox } from '../controls/Checkbox.js';
import { Dialog } from '../controls/Dialog.js';
import { Failure } from '../controls/Failure.js';
import { SelectField } from '../controls/SelectField.js';
import { useAction } from '../controls/useAction.js';
import { useAnswer } from '../controls/useAnswer.js';
import { label, signed } from '../day/words.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { MovePreview } from './MovePreview.js';
import { usePreview } from './usePreview.js';

/**
 * The vehicles that can take a trip, the cheapest first, and then those that cannot.
 * @param {import('../api/types.js').Explanation} explanation
 * @returns {Map<string, string>} words by vehicle
 */
function ranked({ current, alternatives, refusals }) {
  const choices = new Map();
  for (const { vehicle, cost, route } of alternatives) {
    const target = route.taxi && route.stops.length === 2 ? route.taxi : vehicle;
    choices.set(target, choices.get(target) ?? `${target} · cost ${signed(cost.total - (current?.cost.total ?? 0))}`);
  }
  for (const { vehicle, rule } of refusals) {
    if (vehicle !== undefined && !choices.has(vehicle)) {
      choices.set(vehicle, `${vehicle} · breaks a rule (${label(rule).toLowerCase()})`);
    }
  }
  return choices;
}

/** Where a drag ends, and the same by keyboard. @param {{ job: string, vehicle?: string }} props */
export function MoveDialog({ job, vehicle: dropped }) {
  const { api, board, dismiss, report, select } = useDesk();
  const trip = /** @type {import('../day/board.js').Trip} */ (board.trips.get(job));
  const action = useAction();
  const explanation = useAnswer(() => api.explain(job), [job]);
  const [chosen, setChosen] = useState(dropped);
  const [forcedOn, setForcedOn] = useState('');
  const choices = explanation.value ? ranked(explanation.value) : new Map();
  if (dropped !== undefined && !choices.has(dropped)) {
    choices.set(dropped, dropped);
  }
  const vehicle = chosen ?? [...choices.keys()][0];
  const preview = usePreview(job, vehicle);
  const breaks = Boolean(preview.value?.broken.length);
  const forced = breaks && forcedOn === vehicle;

  const move = () =>
    action.run(async () => {
      const outcome = await api.move(job, vehicle, forced);
      report(`${trip.name} is now on ${vehicle}, and pinned there`, outcome);
      select({ job });
    });

  return h(
    Dialog,
    {
      title: trip.lane ? `Move ${trip.name} from ${trip.lane.id}` : `Place ${trip.name}`,
      confirm: breaks ? 'Move anyway' : 'Move',
      danger: breaks,
      disabled: !preview.value || (breaks && !forced),
      action,
      onConfirm: move,
      onClose: dismiss,
    },
    h(SelectField, { label: 'To vehicle', value: vehicle, choices: [...choices], onInput: setChosen }),
    h(
      'div',
      { class: 'move-outcome', role: 'status' },
      vehicle === undefined
        ? h('p', { class: 'muted' }, explanation.value ? 'There is no other vehicle.' : 'Asking every vehicle…')
        : h(MovePreview, { trip, preview }),
    ),
    h(Failure, { error: explanation.error }),
    breaks &&
      h(Checkbox, {
        label: 'Break these rules. Each becomes an alert.',
        checked: forced,
        onInput: (on) => setForcedOn(on ? vehicle : ''),
      }),
  );
}
