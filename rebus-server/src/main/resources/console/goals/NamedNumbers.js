import { kindsOfSpace } from '../booking/draft.js';
import { Button } from '../controls/Button.js';
import { TextField } from '../controls/TextField.js';
import { label } from '../day/words.js';
import { h, useId, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** A name with a dot or a quote in it stands in quotes within a key. @param {string} name */
const keyPart = (name) => (/^[\p{L}\p{N}_-]+$/u.test(name) ? name : JSON.stringify(name));

/**
 * A number for each of any names, such as kinds of space.
 * @param {{ parameter: import('../api/types.js').Parameter, sheet: import('./useSettings.js').SettingsSheet }} props
 */
export function NamedNumbers({ parameter, sheet }) {
  const { board } = useDesk();
  const [name, setName] = useState('');
  const [added, setAdded] = useState(/** @type {string[]} */ ([]));
  const list = useId();
  const prefix = `${parameter.key}.`;
  const keys = [...new Set([...sheet.keys.filter((key) => key.startsWith(prefix)), ...added])];

  function add() {
    const key = prefix + keyPart(name.trim());
    if (name.trim()) {
      setAdded([...added, key]);
      setName('');
      setTimeout(() => document.getElementsByName(key)[0]?.focus());
    }
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    if (event.key === 'Enter') {
      event.preventDefault();
      add();
    }
  }

  return h(
    'fieldset',
    { class: 'named-numbers' },
    h('legend', null, label(parameter.name)),
    h('p', { class: 'hint' }, parameter.meaning),
    keys.map((key) =>
      h(
        'div',
        { key, class: key in sheet.edits ? 'parameter edited' : 'parameter' },
        h(TextField, {
          label: key.slice(prefix.length),
          value: sheet.valueOf(key),
          error: sheet.faultOf(key),
          input: { name: key },
          onInput: (text) => sheet.set(key, text),
        }),
      ),
    ),
    h(
      'div',
      { class: 'cluster' },
      h('input', {
        'aria-label': `Name to add to ${label(parameter.name)}`,
        placeholder: 'Name',
        list,
        value: name,
        onKeyDown,
        onInput: (event) => setName(event.currentTarget.value),
      }),
      h(
        'datalist',
        { id: list },
        kindsOfSpace(board).map((value) => h('option', { value })),
      ),
      h(Button, { label: 'Add', icon: 'plus', onPress: add }),
    ),
  );
}
