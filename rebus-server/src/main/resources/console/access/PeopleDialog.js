import { access } from '../api/access.js';
import { server } from '../api/server.js';
import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { Dialog } from '../controls/Dialog.js';
import { Failure } from '../controls/Failure.js';
import { SelectField } from '../controls/SelectField.js';
import { TextField } from '../controls/TextField.js';
import { useAction } from '../controls/useAction.js';
import { useAnswer } from '../controls/useAnswer.js';
import { useForm } from '../controls/useForm.js';
import { capital } from '../day/words.js';
import { h, useState } from '../preact.js';
import { IssuedLink } from './IssuedLink.js';

const ROLES = [
  ['dispatcher', 'Dispatcher'],
  ['viewer', 'Viewer, who changes nothing'],
];

/** Who can open the console. Each has a token, whose name the history shows. @param {{ onClose: () => void }} props */
export function PeopleDialog({ onClose }) {
  const action = useAction();
  const [made, setMade] = useState({ label: '', link: '' });
  const [doomed, setDoomed] = useState('');
  const { value: [me, tokens] = [], error } = useAnswer(() => Promise.all([server.me(), access.tokens()]), [], {
    edition: made,
  });
  const form = useForm({ label: '', role: 'dispatcher' }, ({ label }) => ({
    label: label.trim() === '' && 'Type the person’s name.',
  }));
  const label = form.values.label.trim();
  const add = () =>
    form.check() && action.run(async () => setMade({ label, link: await access.issue({ ...form.values, label }) }));
  /** @param {string} id */
  const revoke = (id) => action.run(() => access.revoke(id).then(() => setMade({ label: '', link: '' })));

  /** @param {import('../api/types.js').Grant} grant */
  const line = ({ id, label: holder, role }) =>
    h(
      'li',
      { key: id },
      h('p', null, h('b', null, holder || 'No name'), id === me?.id && h('span', { class: 'muted' }, ' · you')),
      h(Badge, { text: capital(role) }),
      id !== me?.id &&
        id !== 'operator' &&
        h(Button, {
          label: id === doomed ? 'Really revoke' : 'Revoke…',
          look: id === doomed ? 'small danger' : 'small',
          onPress: () => (id === doomed ? revoke(id) : setDoomed(id)),
        }),
    );

  if (made.link) {
    return h(
      Dialog,
      { key: made.link, title: `Link for ${made.label}`, onClose },
      h('p', null, `Give it to ${made.label} alone. Whatever is done with it appears in the history under that name.`),
      h(IssuedLink, { link: made.link }),
    );
  }
  return h(
    Dialog,
    { title: 'People and access', confirm: 'Add the person', action, onConfirm: add, onClose },
    h(
      'div',
      { class: 'columns' },
      h(TextField, { label: 'Name', ...form.field('label') }),
      h(SelectField, { label: 'Role', choices: ROLES, ...form.field('role') }),
    ),
    h(Failure, { error }),
    h('h3', { class: 'section' }, 'Who can open the console'),
    h('ul', { class: 'command-list' }, tokens?.filter(({ role }) => role !== 'driver').map(line)),
  );
}
