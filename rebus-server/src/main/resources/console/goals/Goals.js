import { server } from '../api/server.js';
import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { useAction } from '../controls/useAction.js';
import { count } from '../day/words.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { ReplanDialog } from '../shell/ReplanDialog.js';
import { Comparison } from '../statistics/Comparison.js';
import { ParameterField } from './ParameterField.js';
import { PluginCard } from './PluginCard.js';
import { useSettings } from './useSettings.js';

const KINDS = [
  ['cost-term', 'What to keep low'],
  ['constraint', 'Rules'],
  ['vehicle-supply', 'Extra vehicles'],
  ['difficulty-measure', 'Which trips are placed first'],
  ['statistic', 'Further statistics'],
];

/** A form made from the plugins' declarations alone, and the trial of what is typed in it. */
export function Goals() {
  const { api, mayChange, show, report } = useDesk();
  const action = useAction();
  const reloading = useAction();
  const sheet = useSettings(action.error);
  const [tried, setTried] = useState(
    /** @type {{ edits: object, trial: import('../api/types.js').Trial } | undefined} */ (undefined),
  );
  const { settings, edits } = sheet;
  const edited = Object.keys(edits).length;
  const trial = tried?.edits === edits ? tried.trial : undefined;

  /** @param {Event} event */
  function onSubmit(event) {
    event.preventDefault();
    action.run(async () => setTried({ edits, trial: await api.trySettings(sheet.changes()) }));
  }
  const adopt = () =>
    action.run(async () => {
      await api.adoptSettings(sheet.changes());
      sheet.reload();
      sheet.discard();
      show(h(ReplanDialog, { title: 'The new goals are adopted. Replan by them?' }));
    });
  const reload = () =>
    reloading.run(async () => {
      await server.reloadPlugins();
      sheet.reload();
      report('The plugins are reloaded');
    });
  function discard() {
    sheet.discard();
    action.clear();
  }

  /** @param {string} title @param {import('preact').ComponentChildren[]} parts */
  const group = (title, parts) => parts.length > 0 && h('section', { class: 'card' }, h('h2', null, title), parts);

  return h(
    'form',
    { class: 'page goals', tabIndex: 0, 'aria-label': 'Goals', noValidate: true, onSubmit },
    h(
      'div',
      { class: 'page-head spread' },
      h(
        'div',
        null,
        h('h2', null, 'Goals and rules'),
        h('p', { class: 'muted' }, 'What the planner aims for on this day.'),
      ),
      mayChange && h(Button, { label: 'Reload plugins', icon: 'replan', busy: reloading.busy, onPress: reload }),
      h(Failure, { error: reloading.error ?? sheet.error }),
    ),
    settings &&
      h(
        'fieldset',
        { class: 'stack', disabled: !mayChange, 'aria-label': 'Settings' },
        KINDS.map(([kind, title]) =>
          group(
            title,
            settings.plugins
              .filter((plugin) => plugin.kind === kind)
              .map((plugin) => h(PluginCard, { key: plugin.name, plugin, sheet })),
          ),
        ),
        group('Timing and the live day', [
          h(
            'div',
            { class: 'parameters' },
            settings.general.map((parameter) => h(ParameterField, { parameter, sheet })),
          ),
        ]),
      ),
    mayChange &&
      h(
        'section',
        { class: edited ? 'trial card stack begun' : 'trial card stack', 'aria-label': 'Trial' },
        h('h2', null, 'Try before adopting'),
        h(
          'p',
          { class: 'muted', role: 'status' },
          trial
            ? `${count(trial.moved.length, 'trip')} would change vehicle.`
            : edited
              ? `${count(edited, 'setting')} changed. A trial replans a copy of the day, and alters nothing.`
              : 'Change a weight, and compare the day under both sets of goals.',
        ),
        h(
          'div',
          { class: 'cluster' },
          h(Button, { label: 'Try', look: trial ? '' : 'primary', disabled: !edited, busy: action.busy }),
          h(Button, {
            label: 'Adopt',
            look: trial ? 'primary' : '',
            disabled: !edited,
            busy: action.busy,
            onPress: adopt,
          }),
          h(Button, { label: 'Discard', look: 'quiet', disabled: !edited, onPress: discard }),
        ),
        h(Failure, { error: action.error }),
        trial &&
          h(
            'div',
            { class: 'trial-figures', tabIndex: 0, role: 'group', 'aria-label': 'Figures' },
            h(Comparison, { names: ['Current', 'Tried'], sides: [trial.current, trial.tried] }),
          ),
      ),
  );
}
