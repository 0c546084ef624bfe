import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { useAction } from '../controls/useAction.js';
import { h } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** Takes a rider, or a vehicle's driver, off the list of calls. @param {{ job: string } | { vehicle: string }} who */
export function ToldButton(who) {
  const { api, mayChange } = useDesk();
  const action = useAction();
  const onPress = () => action.run(() => ('job' in who ? api.markTold(who.job) : api.publish([who.vehicle])));
  const label = 'job' in who ? 'Rider is told' : 'Driver is told';
  return (
    mayChange && [h(Button, { label, icon: 'check', busy: action.busy, onPress }), h(Failure, { error: action.error })]
  );
}
