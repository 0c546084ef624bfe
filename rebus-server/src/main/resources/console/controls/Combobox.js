import { h, useId, useRef, useState } from '../preact.js';

const MOST_SHOWN = 8;

/** @typedef {{ title: string, detail?: string, tag?: string, credit?: string, pick: () => void }} Suggestion */
/** @typedef {{ found?: Suggestion[], failure?: string }} Answer */

/** A form that is submitted meanwhile waits for something. @param {HTMLFormElement | null} form @param {Promise<unknown>} work */
function holdSubmission(form, work) {
  let held = false;
  /** @param {Event} event */
  function hold(event) {
    event.preventDefault();
    event.stopImmediatePropagation();
    held = true;
  }
  form?.addEventListener('submit', hold, true);
  // After the drawing that takes in the result.
  work.then(() =>
    setTimeout(() => {
      form?.removeEventListener('submit', hold, true);
      return held && form?.isConnected && form.requestSubmit();
    }),
  );
}

/**
 * A search box with suggestions. Arrows choose one, and Enter takes it; so does Tab in a form. Whoever types
 * faster than the server answers gets the best match for all that was typed.
 * @param {object} props
 * @param {string} props.text
 * @param {(text: string) => void} props.onText
 * @param {(text: string) => Suggestion[] | Promise<Suggestion[]>} props.suggest
 * @param {(text: string) => Suggestion | undefined} [props.first] the one that will come first, if that is known at once
 * @param {string} props.nothing what to say when nothing matches
 * @param {boolean} [props.tabPicks]
 * @param {object} props.input further attributes, which must give it a name
 */
export function Combobox({ text, onText, suggest, first, nothing, tabPicks, input }) {
  const id = useId();
  const [typing, setTyping] = useState(false);
  const [active, setActive] = useState(0);
  const [{ found, failure }, setAnswer] = useState(/** @type {Answer} */ ({}));
  const awaited = useRef(/** @type {{ picks: boolean, done: Promise<unknown> } | undefined} */ (undefined));
  const searching = typing && text.trim() !== '';
  const shown = searching ? (found ?? []).slice(0, MOST_SHOWN) : [];

  /** @param {Suggestion} suggestion */
  function pick(suggestion) {
    awaited.current = undefined;
    setTyping(false);
    setAnswer({});
    suggestion.pick();
  }

  /** The last list stays in sight until the next has come. @param {string} typed */
  function ask(typed) {
    const own = (awaited.current = { picks: false, done: Promise.resolve() });
    /** @param {Answer} answer */
    function take(answer) {
      if (own === awaited.current) {
        awaited.current = undefined;
        setAnswer(answer);
        setActive(0);
        if (own.picks && answer.found?.[0]) {
          pick(answer.found[0]);
        }
      }
    }
    setTyping(true);
    const answer = typed.trim() ? suggest(typed) : [];
    if (Array.isArray(answer)) {
      take({ found: answer });
    } else {
      own.done = answer.then(
        (list) => take({ found: list }),
        (error) => take({ failure: error.message }),
      );
    }
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const takes = event.key === 'Enter' || (event.key === 'Tab' && tabPicks);
    if (step && !typing) {
      event.preventDefault();
      ask(text);
    } else if (step) {
      event.preventDefault();
      setActive(shown.length > 0 ? (active + step + shown.length) % shown.length : 0);
    } else if (takes && (awaited.current || shown[active])) {
      if (event.key === 'Enter') {
        event.preventDefault();
      }
      const chosen = awaited.current ? first?.(text) : shown[active];
      if (chosen) {
        pick(chosen);
      } else if (awaited.current) {
        awaited.current.picks = true;
        holdSubmission(/** @type {HTMLInputElement} */ (event.target).form, awaited.current.done);
      }
    } else if (event.key === 'Escape' && searching) {
      event.preventDefault();
      awaited.current = undefined;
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
        const typed = /** @type {HTMLInputElement} */ (event.target).value;
        onText(typed);
        ask(typed);
      },
    }),
    h(
      'div',
      {
        class: 'popup',
        hidden: !searching || !(found ?? failure),
        onMouseDown: (/** @type {Event} */ event) => event.preventDefault(),
      },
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
            suggestion.tag && h('span', { class: 'badge' }, suggestion.tag),
            suggestion.detail && h('span', { class: 'muted' }, suggestion.detail),
          ),
        ),
      ),
      h(
        'p',
        { class: 'hint', role: 'status' },
        searching && found && found.length > shown.length && `${found.length - shown.length} more. Keep typing. `,
        searching && found?.length === 0 && nothing,
        searching && failure,
        shown.find(({ credit }) => credit)?.credit,
      ),
    ),
  );
}
