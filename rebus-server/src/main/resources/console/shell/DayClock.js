import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { Select } from '../controls/Select.js';
import { useAction } from '../controls/useAction.js';
import { clock } from '../day/time.js';
import { h, useState } from '../preact.js';
import { ClockDialog } from './ClockDialog.js';
import { useDesk } from './desk.js';

export const USUAL_SPEED = 60;
const SPEEDS = [1, 10, USUAL_SPEED, 300];

/** The time of the day, and the means to move it where it does not move by itself. */
export function DayClock() {
  const { api, board, now, mayChange, show } = useDesk();
  const { demonstration, followsWallClock, speed } = board.clock;
  const [chosen, setChosen] = useState(USUAL_SPEED);
  const action = useAction();
  const shown = speed || chosen;

  /** @param {number} next */
  function choose(next) {
    setChosen(next);
    if (speed > 0) {
      action.run(() => api.play(next));
    }
  }

  return h(
    'div',
    { class: 'day-clock' },
    h('time', { title: board.clock.date }, clock(now)),
    mayChange &&
      !followsWallClock &&
      !demonstration &&
      h(Button, { label: 'Set clock', look: 'small', onPress: () => show(h(ClockDialog, null)) }),
    mayChange &&
      demonstration && [
        h(Button, {
          label: speed > 0 ? 'Pause' : 'Play',
          icon: speed > 0 ? 'pause' : 'play',
          look: 'icon-only',
          busy: action.busy,
          onPress: () => action.run(() => api.play(speed > 0 ? 0 : chosen)),
        }),
        h(Select, {
          wiring: { 'aria-label': 'Speed of the clock' },
          value: String(shown),
          choices: [...new Set([...SPEEDS, shown])].map((own) => [String(own), `${own}×`]),
          onInput: (text) => choose(Number(text)),
        }),
      ],
    action.error && h('div', { class: 'popup', onClick: action.clear }, h(Failure, { error: action.error })),
  );
}
