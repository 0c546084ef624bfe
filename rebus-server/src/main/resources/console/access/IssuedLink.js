import { Button } from '../controls/Button.js';
import { Failure } from '../controls/Failure.js';
import { Field } from '../controls/Field.js';
import { Note } from '../controls/Note.js';
import { useAction } from '../controls/useAction.js';
import { h, useState } from '../preact.js';

const LOOPBACK = /^(localhost|127\..*|\[::1\])$/;

/** The link of a new token, which cannot be had again. @param {{ link: string }} props */
export function IssuedLink({ link }) {
  const action = useAction();
  const [copied, setCopied] = useState(false);
  const copy = () => action.run(() => navigator.clipboard.writeText(link).then(() => setCopied(true)));
  return [
    h(Field, {
      label: 'Link',
      hint: 'It is shown only this once.',
      control: (wiring) =>
        h('input', { ...wiring, readOnly: true, value: link, onFocus: (event) => event.currentTarget.select() }),
    }),
    h(
      'div',
      { class: 'cluster' },
      isSecureContext &&
        h(Button, {
          label: copied ? 'Copied' : 'Copy',
          icon: copied ? 'check' : undefined,
          look: 'primary',
          onPress: copy,
        }),
      h('a', { class: 'button', href: link, target: '_blank', rel: 'noreferrer' }, 'Open in a new tab'),
    ),
    h(Failure, { error: action.error }),
    LOOPBACK.test(location.hostname) &&
      h(
        Note,
        null,
        'This address works only on this computer. For another device, open the console by the server’s public address.',
      ),
  ];
}
