import { h, useId, useState } from '../preact.js';

const MOST_SHOWN = 8;

/** @typedef {{ title: string, detail?: string, pick: () => void }} Suggestion */

/**
 * A search box with suggestions. Arrows choose one, and Enter takes it; so does Tab in a form.
 * @param {object} props
 * @param {string} props.text
 * @param {(text: string) => void} props.onText
 * @param {(text: string) => Suggestion[]} props.suggest
 * @param {string} props.nothing what to say when nothing matches
 * @param {boolean} [props.tabPicks]
 * @param {object} props.input further attributes, which must give it a name
 */
export function Combobox({ text, onText, suggest, nothing, tabPicks, input }) {
  const id = useId();
  const [typing, setTyping] = useState(false);
  const [active, setActive] = useState(0);
  const searching = typing && text.trim() !== '';
  const found = searching ? suggest(text) : [];
  const shown = found.slice(0, MOST_SHOWN);

  /** @param {Suggestion} suggestion */
  function pick(suggestion) {
    setTyping(false);
    suggestion.pick();
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      setTyping(true);
      setActive(shown.length > 0 ? (active + step + shown.length) % shown.length : 0);
    } else if (event.key === 'Enter' && shown[active]) {
      event.preventDefault();
      pick(shown[active]);
    } else if (event.key === 'Tab' && tabPicks && shown[active]) {
      pick(shown[active]);
    } else if (event.key === 'Escape' && searching) {
      event.preventDefault();
      setTyping(false);
    }
  }

  return h(
    'div',
    { class: 'combobox' },
    h('input', {
      ...input,
      role: 'combobox',
      autocomplete: 'off',
      spellcheck: false,
      'aria-autocomplete': 'list',
      'aria-expanded': shown.length > 0,
      'aria-controls': id,
      'aria-activedescendant': shown[active] && `${id}-${active}`,
      value: text,
      onKeyDown,
      onBlur: () => setTyping(false),
      onInput(/** @type {Event} */ event) {
        setTyping(true);
        setActive(0);
        onText(/** @type {HTMLInputElement} */ (event.target).value);
      },
    }),
    h(
      'div',
      { class: 'popup', hidden: !searching, onMouseDown: (/** @type {Event} */ event) => event.preventDefault() },
      h(
        'ul',
        { id, role: 'listbox', 'aria-label': 'Matches', hidden: shown.length === 0 },
        shown.map((suggestion, index) =>
          h(
            'li',
            {
              id: `${id}-${index}`,
              role: 'option',
              'aria-selected': index === active,
              onClick: () => pick(suggestion),
            },
            h('b', null, suggestion.title),
            suggestion.detail && h('span', { class: 'muted' }, suggestion.detail),
          ),
        ),
      ),
      h(
        'p',
        { class: 'hint', role: 'status' },
        found.length > shown.length && `${found.length - shown.length} more. Keep typing.`,
        searching && found.length === 0 && nothing,
      ),
    ),
  );
}
