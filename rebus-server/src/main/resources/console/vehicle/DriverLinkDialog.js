import { IssuedLink } from '../access/IssuedLink.js';
import { QrCode } from '../access/QrCode.js';
import { access } from '../api/access.js';
import { Button } from '../controls/Button.js';
import { Dialog } from '../controls/Dialog.js';
import { TextField } from '../controls/TextField.js';
import { useAction } from '../controls/useAction.js';
import { useAnswer } from '../controls/useAnswer.js';
import { attribute, count } from '../day/words.js';
import { h, useState } from '../preact.js';
import { useDesk } from '../shell/desk.js';

/** @param {{ vehicle: string }} props */
export function DriverLinkDialog({ vehicle }) {
  const { board, dismiss } = useDesk();
  const action = useAction();
  const [driver, setDriver] = useState(attribute(board.lanes.get(vehicle)?.vehicle, 'driver'));
  const [made, setMade] = useState({ link: '' });
  const tokens = useAnswer(access.tokens, [], { edition: made });
  const valid = tokens.value?.filter((grant) => grant.day === board.name && grant.vehicle === vehicle) ?? [];
  const holders = [...new Set(valid.map(({ label }) => label).filter(Boolean))].join(', ');

  const order = { role: 'driver', label: driver.trim(), day: board.name, vehicle };
  const issue = () => action.run(async () => setMade({ link: await access.issue(order) }));
  const revoke = () =>
    action.run(async () => {
      await Promise.all(valid.map(({ id }) => access.revoke(id)));
      setMade({ link: '' });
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
    made.link
      ? [
          h('p', null, `Let ${order.label || 'the driver'} scan this with the phone’s camera.`),
          h(QrCode, { text: made.link, label: `QR code of the link for ${vehicle}` }),
          h(IssuedLink, { link: made.link }),
        ]
      : [
          h(
            'p',
            null,
            'Whoever has the link sees this vehicle’s stops for this day, and can report arrivals and no-shows.',
          ),
          h(TextField, {
            label: 'Driver',
            hint: 'The history shows the reports under this name.',
            value: driver,
            onInput: setDriver,
          }),
        ],
    valid.length > 0 &&
      h(
        'div',
        { class: 'section spread' },
        `${count(valid.length, 'link')} in use${holders && `: ${holders}`}`,
        h(Button, { label: 'Revoke', look: 'small', onPress: revoke }),
      ),
  );
}
