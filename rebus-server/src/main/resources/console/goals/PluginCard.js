import { Checkbox } from '../controls/Checkbox.js';
import { label } from '../day/words.js';
import { h } from '../preact.js';
import { ParameterField } from './ParameterField.js';

/** @param {{ plugin: import('../api/types.js').Plugin, sheet: import('./useSettings.js').SettingsSheet }} props */
export function PluginCard({ plugin, sheet }) {
  const power = plugin.parameters.find(({ name }) => name === 'enabled');
  const on = !power || sheet.valueOf(power.key, power.default) === 'true';
  const parameters = plugin.parameters.filter((parameter) => parameter !== power);
  return h(
    'fieldset',
    { class: 'plugin', 'aria-label': label(plugin.name) },
    h(
      'div',
      null,
      power
        ? h(
            'h3',
            null,
            h(Checkbox, {
              label: label(plugin.name),
              checked: on,
              onInput: (next) => sheet.set(power.key, String(next), power.default),
            }),
          )
        : h('h3', null, label(plugin.name)),
      h('p', { class: 'hint' }, plugin.description),
    ),
    h(
      'div',
      { class: 'parameters' },
      on
        ? parameters.map((parameter) => h(ParameterField, { key: parameter.key, parameter, sheet }))
        : h('p', { class: 'muted' }, 'Switched off.'),
    ),
  );
}
