import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { useAction } from '../controls/useAction.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** Takes back the command of a revision, and reports what came of that. @param {{ revision: number, onUndone?: () => void }} props */
export function UndoButton({ revision, onUndone }) {
  const { api, report } = useDesk();
  const action = useAction();
  const undo = () =>
    action.run(async () => {
      report('That is taken back', await api.undo(revision));
      onUndone?.();
    });
  return [
    h(Button, { label: 'Undo', icon: 'undo', look: 'small', busy: action.busy, onPress: undo }),
    h(Failure, { error: action.error }),
  ];
}
