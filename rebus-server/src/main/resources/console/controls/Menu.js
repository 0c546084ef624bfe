import { h, useRef, useState } from '../preact.js';
import { Button } from './Button.js';
import { Icon } from './Icon.js';

/**
 * A button that discloses further buttons.
 * @param {{ label: string, items: { label: string, onPress: () => unknown }[][] }} props the items come in groups
 */
export function Menu({ label, items }) {
  const [shown, setShown] = useState(false);
  const root = useRef(/** @type {HTMLDivElement | null} */ (null));
  const buttons = () => [...(root.current?.querySelectorAll('button') ?? [])];

  function hide() {
    buttons()[0].focus();
    setShown(false);
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const all = buttons();
    if (shown && event.key === 'Escape') {
      event.preventDefault();
      hide();
    } else if (shown && step) {
      event.preventDefault();
      all.at((all.findIndex((button) => button === event.target) + step) % all.length)?.focus();
    }
  }

  /** @param {FocusEvent} event */
  function onFocusOut(event) {
    if (!root.current?.contains(/** @type {Node | null} */ (event.relatedTarget))) {
      setShown(false);
    }
  }

  return h(
    'div',
    { class: 'menu', ref: root, tabIndex: -1, onKeyDown, onFocusOut },
    h(
      'button',
      {
        type: 'button',
        class: 'button quiet icon-only',
        title: label,
        'aria-label': label,
        'aria-expanded': shown,
        onClick: () => setShown(!shown),
      },
      h(Icon, { name: 'more' }),
    ),
    shown &&
      h(
        'div',
        { class: 'popup' },
        items
          .filter((group) => group.length > 0)
          .map((group) =>
            h(
              'div',
              { class: 'menu-group' },
              group.map((item) =>
                h(Button, {
                  label: item.label,
                  look: 'quiet',
                  onPress() {
                    hide();
                    item.onPress();
                  },
                }),
              ),
            ),
          ),
      ),
  );
}
