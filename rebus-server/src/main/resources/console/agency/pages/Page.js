// What the pages of records have in common.

import { agency } from '../../api/agency.js';
import { Button } from '../../controls/Button.js';
import { Failure } from '../../controls/Failure.js';
import { Icon } from '../../controls/Icon.js';
import { useAnswer } from '../../controls/useAnswer.js';
import { number } from '../../day/words.js';
import { h, useRef, useState } from '../../preact.js';
import { useOffice } from '../context.js';

/** @import { ComponentChildren } from 'preact' */

const AT_A_TIME = 50;

/** @param {{ title: string, words?: string, look?: string, tools?: ComponentChildren, children?: ComponentChildren }} props */
export function Page({ title, words, look = '', tools, children }) {
  return h(
    'div',
    { class: `page ${look}`, tabIndex: 0, role: 'region', 'aria-label': title },
    h(
      'div',
      { class: 'page-head spread' },
      h('div', null, h('h2', null, title), words && h('p', { class: 'muted' }, words)),
      h('div', { class: 'cluster' }, tools),
    ),
    children,
  );
}

/** @param {{ label: string, value: string, onInput: (text: string) => void, onEnter?: () => void }} props */
export function SearchBox({ label, value, onInput, onEnter }) {
  return h(
    'div',
    { class: 'find', role: 'search' },
    h(Icon, { name: 'search' }),
    h('input', {
      id: 'find',
      type: 'search',
      placeholder: label,
      maxLength: 200,
      autocomplete: 'off',
      'aria-label': label,
      'aria-keyshortcuts': '/',
      value,
      onInput: (event) => onInput(event.currentTarget.value),
      onKeyDown: (event) => event.key === 'Enter' && onEnter?.(),
    }),
  );
}

/**
 * The first records of a kind, and a footer that fetches more. The last list stays in sight until the next has come.
 * @template {import('../../api/agency.js').Kind} K
 * @param {K} kind
 * @param {Record<string, string | boolean | undefined>} filters
 * @param {string} nothing what to say if there are none
 * @param {(records: import('../../api/agency.js').Records[K][]) => import('../../api/agency.js').Records[K][]} [arrange] filters and sorts them, for which all are fetched
 */
export function useRecords(kind, filters, nothing, arrange) {
  const { edition } = useOffice();
  const [limit, setLimit] = useState(AT_A_TIME);
  const asked = arrange ? filters : { ...filters, limit };
  const { value, error } = useAnswer(() => agency.list(kind, asked), [asked], { edition });
  const last = useRef(value);
  last.current = value ?? last.current;
  const all = last.current?.records ?? [];
  const arranged = arrange?.(all);
  const records = arranged?.slice(0, limit) ?? all;
  const total = arranged?.length ?? last.current?.total ?? 0;
  return {
    records,
    footer: [
      h(Failure, { error }),
      value && total === 0 && h('p', { class: 'nothing' }, nothing),
      total > records.length &&
        h(
          'p',
          { class: 'more spread' },
          h('span', { class: 'muted' }, `${number(records.length)} of ${number(total)}`),
          h(Button, { label: 'Show more', look: 'small', onPress: () => setLimit(2 * limit) }),
        ),
    ],
  };
}

/**
 * A table whose rows become cards on a phone, with buttons for those who may change its records.
 * @param {object} props
 * @param {string[]} props.head
 * @param {{ key: string, name: string, cells: ComponentChildren[], onChange: () => unknown, onRemove: () => unknown }[]} props.rows
 * @param {string} [props.remove] the verb for it
 * @param {ComponentChildren} [props.children]
 */
export function RecordTable({ head, rows, remove = 'Delete', children }) {
  return h(
    'div',
    { class: 'card records' },
    rows.length > 0 &&
      h(
        'table',
        { class: 'table' },
        h(
          'thead',
          null,
          h(
            'tr',
            null,
            head.map((words) => h(words ? 'th' : 'td', null, words)),
            h('td', null),
          ),
        ),
        h(
          'tbody',
          null,
          rows.map(({ key, cells: [first, ...rest], ...actions }) =>
            h(
              'tr',
              { key },
              h('th', { scope: 'row' }, first),
              rest.map((cell) => h('td', null, cell)),
              h('td', null, h(RowButtons, { remove, ...actions })),
            ),
          ),
        ),
      ),
    children,
  );
}

/** @param {{ name: string, remove: string, onChange: () => unknown, onRemove: () => unknown }} props */
export function RowButtons({ name, remove, onChange, onRemove }) {
  const look = 'quiet small icon-only';
  return (
    useOffice().mayChange &&
    h(
      'div',
      { class: 'row-buttons' },
      h(Button, { label: `Change ${name}`, icon: 'edit', look, onPress: onChange }),
      h(Button, { label: `${remove} ${name}`, icon: 'close', look, onPress: onRemove }),
    )
  );
}
