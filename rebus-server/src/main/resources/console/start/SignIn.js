import { keepToken, token } from '../api/token.js';
import { Button } from '../controls/Button.js';
import { TextField } from '../controls/TextField.js';
import { h, useState } from '../preact.js';
import { Cover } from './Cover.js';

/** @param {{ driver?: boolean }} props whether the token in hand is a driver's */
export function SignIn({ driver }) {
  const [text, setText] = useState('');
  const refusal = driver
    ? 'That token is a driver’s, and opens only the driver’s page.'
    : 'That token is not valid. It may have been revoked.';

  /** A whole link is as good as its token. @param {Event} event */
  function onSubmit(event) {
    event.preventDefault();
    keepToken(text.trim().replace(/^.*#token=/, ''));
    location.reload();
  }

  return h(
    Cover,
    { title: 'Sign in' },
    h(
      'form',
      { class: 'sign-in card stack', onSubmit },
      h('p', null, 'Open the link that the server printed when it started, or paste your token.'),
      h(TextField, {
        label: 'Token',
        value: text,
        onInput: setText,
        error: token() && !text ? refusal : undefined,
        input: { type: 'password', autocomplete: 'current-password' },
      }),
      h(Button, { label: 'Sign in', look: 'primary' }),
    ),
  );
}
