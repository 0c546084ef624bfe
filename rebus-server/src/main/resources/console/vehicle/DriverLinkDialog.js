import { server } from '../api/server.js';
import { Button } from '../controls/Button.js';
import { Dialog } from '../controls/Dialog.js';
import { Field } from '../controls/Field.js';
import { Note } from '../controls/Note.js';
import { useAction } from '../controls/useAction.js';
import { useAnswer } from '../controls/useAnswer.js';
import { count } from '../day/words.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';

const LOOPBACK = /^(localhost|127\..*|\[::1\])$/;

/** @param {{ vehicle: string }} props */
export function DriverLinkDialog({ vehicle }) {
  const { board, dismiss } = useDesk();
  const action = useAction();
  const [made, setMade] = useState({ link: '', copied: false });
  const tokens = useAnswer(server.tokens, [], { edition: made });
  const valid = tokens.value?.filter((grant) => grant.day === board.name && grant.vehicle === vehicle) ?? [];

  const issue = () =>
    action.run(async () => {
      const { link } = await server.issueDriverToken(board.name, vehicle);
      setMade({ link: new URL(link, location.href).href, copied: false });
    });
  const revoke = () =>
    action.run(async () => {
      await Promise.all(valid.map(({ id }) => server.revokeToken(id)));
      setMade({ link: '', copied: false });
    });
  const copy = () =>
    action.run(async () => {
      await navigator.clipboard.writeText(made.link);
      setMade({ ...made, copied: true });
    });

  return h(
    Dialog,
    {
      key: made.link,
      title: `Driver’s link for ${vehicle}`,
      confirm: made.link ? undefined : 'Make a link',
      eager: !made.link,
      action,
      onConfirm: made.link ? undefined : issue,
      onClose: dismiss,
    },
    h('p', null, 'Whoever has the link sees this vehicle’s stops for this day, and can report arrivals and no-shows.'),
    made.link && [
      h(Field, {
        label: 'Link',
        hint: 'It is shown only this once.',
        control: (wiring) =>
          h('input', { ...wiring, readOnly: true, value: made.link, onFocus: (event) => event.currentTarget.select() }),
      }),
      h(
        'div',
        { class: 'cluster' },
        isSecureContext &&
          h(Button, {
            label: made.copied ? 'Copied' : 'Copy',
            icon: made.copied ? 'check' : undefined,
            look: 'primary',
            onPress: copy,
          }),
        h('a', { class: 'button', href: made.link, target: '_blank', rel: 'noreferrer' }, 'Open in a new tab'),
      ),
      LOOPBACK.test(location.hostname) &&
        h(
          Note,
          null,
          'This address works only on this computer. For a phone, open the console by the server’s public address.',
        ),
    ],
    valid.length > 0 &&
      h(
        'div',
        { class: 'section spread' },
        `${count(valid.length, 'link')} in use`,
        h(Button, { label: 'Revoke', look: 'small', onPress: revoke }),
      ),
  );
}
