import { Checkbox } from '../controls/Checkbox.js';
import { SelectField } from '../controls/SelectField.js';
import { TextField } from '../controls/TextField.js';
import { label } from '../day/words.js';
import { h } from '../preact.js';
import { NamedNumbers } from './NamedNumbers.js';

/** The control that a declaration calls for. @param {{ parameter: import('../api/types.js').Parameter, sheet: import('./useSettings.js').SettingsSheet }} props */
export function ParameterField({ parameter, sheet }) {
  const { key, type, meaning, choices = [] } = parameter;
  if (type === 'numbers-by-name') {
    return h(NamedNumbers, { parameter, sheet });
  }
  const value = sheet.valueOf(key, parameter.default);
  /** @param {string} text */
  const onInput = (text) => sheet.set(key, text, parameter.default);
  const caption = { label: label(parameter.name.replaceAll('.', ' ')), hint: meaning, error: sheet.faultOf(key) };

  function control() {
    if (type === 'flag') {
      return [
        h(Checkbox, { label: caption.label, checked: value === 'true', onInput: (on) => onInput(String(on)) }),
        h('p', { class: 'hint' }, meaning),
      ];
    }
    if (choices.length > 0) {
      return h(SelectField, { ...caption, value, onInput, choices: choices.map((choice) => [choice, label(choice)]) });
    }
    const placeholder = parameter.default ?? (parameter.required ? 'Required' : 'None');
    const hint = parameter.settable ? meaning : `${meaning} (set by the operator)`;
    return h(TextField, {
      ...caption,
      hint,
      value,
      onInput,
      input: { name: key, placeholder, readOnly: !parameter.settable },
    });
  }

  return h('div', { class: key in sheet.edits ? 'parameter edited' : 'parameter' }, control());
}
