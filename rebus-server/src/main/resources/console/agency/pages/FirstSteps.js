import { agency } from '../../api/agency.js';
import { Button } from '../../controls/Button.js';
import { Dialog } from '../../controls/Dialog.js';
import { Failure } from '../../controls/Failure.js';
import { Icon } from '../../controls/Icon.js';
import { Note } from '../../controls/Note.js';
import { useAction } from '../../controls/useAction.js';
import { h } from '../../preact.js';
import { play } from '../../start/OtherDays.js';
import { BookDialog } from '../booking/BookDialog.js';
import { useOffice } from '../context.js';
import { RecordSheetsDialog } from '../records/RecordSheetsDialog.js';
import { RiderDialog } from '../records/RiderDialog.js';
import { SettingsDialog } from '../records/SettingsDialog.js';
import { VehicleDialog } from '../records/VehicleDialog.js';

function EndDemonstrationDialog() {
  const { dismiss, report } = useOffice();
  const action = useAction();
  const onConfirm = () =>
    action.run(() => agency.endDemonstration().then(() => report('The demonstration is removed.')));
  return h(
    Dialog,
    { title: 'Remove the demonstration?', confirm: 'Remove it', danger: true, action, onConfirm, onClose: dismiss },
    h('p', null, 'Its riders, trips, vehicles and days are deleted, so that you can set up your own service.'),
  );
}

/** What a new service has yet to do, until it has done it all. */
export function FirstSteps() {
  const { settings, show } = useOffice();
  const action = useAction();
  const { counts } = settings;
  if (settings.demonstration) {
    const end = h(Button, {
      label: 'Remove the demonstration…',
      look: 'small',
      onPress: () => show(h(EndDemonstrationDialog, null)),
    });
    return h(
      Note,
      null,
      h('div', { class: 'spread' }, 'This agency and its riders are made up. Try anything you like.', end),
    );
  }
  const steps = [
    {
      done: settings.version > 0,
      label: 'Describe the service',
      words: 'Its name, time zone and pickup windows.',
      dialog: () => h(SettingsDialog, null),
    },
    {
      done: counts.vehicles > 0,
      label: 'Add a vehicle',
      words: 'With its driver, depot and weekly shifts.',
      dialog: () => h(VehicleDialog, null),
    },
    {
      done: counts.riders > 0,
      label: 'Add a rider',
      words: 'A name, a home and the space needed.',
      dialog: () => h(RiderDialog, null),
    },
    {
      done: counts.trips > 0,
      label: 'Book the first trip',
      words: 'For one day, or every week.',
      dialog: () => h(BookDialog, null),
    },
  ];
  const next = steps.find(({ done }) => !done);
  const demonstrate = () => action.run(async () => play((await agency.demonstrate()).day));
  return (
    next &&
    h(
      'section',
      { class: 'card stack first-steps' },
      h('h3', null, 'Set up your service'),
      h(
        'ol',
        null,
        steps.map((step, index) =>
          h(
            'li',
            { class: step.done ? 'done' : undefined },
            h(
              'span',
              { class: 'step' },
              step.done ? [h(Icon, { name: 'check' }), h('span', { class: 'unseen' }, 'Done')] : index + 1,
            ),
            h(Button, { label: step.label, look: step === next ? 'primary' : '', onPress: () => show(step.dialog()) }),
            h('p', { class: 'muted' }, step.words),
          ),
        ),
      ),
      h(
        'div',
        { class: 'cluster section' },
        h(Button, {
          label: 'Load records from sheets…',
          icon: 'sheet',
          onPress: () => show(h(RecordSheetsDialog, null)),
        }),
        Object.values(counts).every((own) => own === 0) &&
          h(Button, { label: 'Try a made-up agency first', icon: 'play', busy: action.busy, onPress: demonstrate }),
        h('p', { class: 'muted', role: 'status' }, action.busy && 'Making up riders and their days…'),
      ),
      h(Failure, { error: action.error }),
    )
  );
}
