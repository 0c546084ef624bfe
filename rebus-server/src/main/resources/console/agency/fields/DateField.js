import { Field } from '../../controls/Field.js';
import { Icon } from '../../controls/Icon.js';
import { h, useRef } from '../../preact.js';
import { useOffice } from '../context.js';
import { fullDate, typedDate } from '../dates.js';

/**
 * A date that is typed in words or picked from a calendar. It shows how it was understood.
 * @param {import('../../controls/Field.js').Caption & { value: string, onInput: (text: string) => void,
 *   placeholder?: string, past?: boolean }} props
 */
export function DateField({ value, onInput, placeholder = 'Such as fri, or 23', past, ...caption }) {
  const { today } = useOffice();
  const picker = useRef(/** @type {HTMLInputElement | null} */ (null));
  const date = typedDate(value, today, past);
  return h(Field, {
    ...caption,
    hint: date && fullDate(date) !== value ? fullDate(date) : caption.hint,
    control: (wiring) =>
      h(
        'div',
        { class: 'with-button' },
        h('input', {
          ...wiring,
          value,
          placeholder,
          autocomplete: 'off',
          onInput: (event) => onInput(event.currentTarget.value),
        }),
        h('input', {
          ref: picker,
          type: 'date',
          class: 'unseen',
          tabIndex: -1,
          'aria-hidden': true,
          value: date ?? '',
          onChange: (event) => onInput(fullDate(event.currentTarget.value)),
        }),
        h(
          'button',
          {
            type: 'button',
            class: 'button icon-only',
            tabIndex: -1,
            title: 'Calendar',
            'aria-label': `Calendar for ${caption.label}`,
            onClick: () => picker.current?.showPicker(),
          },
          h(Icon, { name: 'calendar' }),
        ),
      ),
  });
}
