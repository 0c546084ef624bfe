import { PublishDialog } from '../calls/PublishDialog.js';
import { Badge } from '../controls/Badge.js';
import { Button } from '../controls/Button.js';
import { h } from '../preact.js';
import { useDesk } from './desk.js';

/** Whether the day is a draft, published or closed. */
export function Stage() {
  const { board, mayChange, show } = useDesk();
  const { published, closed } = board.handout;
  return h(
    'div',
    { class: 'stage' },
    closed
      ? h(Badge, { text: 'Closed', icon: 'lock' })
      : published
        ? h(Badge, { text: 'Published', tone: 'good', icon: 'check' })
        : mayChange
          ? h(Button, { label: 'Publish…', look: 'small', onPress: () => show(h(PublishDialog, null)) })
          : h(Badge, { text: 'Draft' }),
  );
}
