import { Badge } from '../controls/Badge.js';
import { Icon } from '../controls/Icon.js';
import { Note } from '../controls/Note.js';
import { clock, seconds, windowText } from '../day/time.js';
import { attribute, loadText, placeName, riderName, STOP_NAMES } from '../day/words.js';
import { h } from '../preact.js';

/** @param {{ stop: import('../api/types.js').DriverStop, change?: string, full?: boolean }} props */
export function StopCard({ stop: { kind, place, begin, depart, request }, change, full }) {
  const due = windowText(kind === 'pickup' ? (request?.promised ?? request?.pickup) : request?.dropoff);
  const phone = attribute(request, 'phone');
  const notes = [attribute(request, 'notes'), attribute(place, 'notes')].filter(Boolean);
  return h(
    'div',
    { class: 'stop-card' },
    h(
      'p',
      { class: 'stop-kind' },
      h(Icon, { name: kind }),
      h('time', null, clock(seconds(begin))),
      STOP_NAMES[kind],
      change && h(Badge, { text: change, tone: 'warn', icon: 'alert' }),
      full && due && h('span', { class: 'muted number' }, due),
    ),
    request && h('h3', null, riderName(request)),
    h('p', { class: 'stop-place' }, kind === 'break' ? `Until ${clock(seconds(depart))}` : placeName(place)),
    request &&
      h(
        'p',
        { class: 'cluster' },
        Object.entries(request.needs).map(([own, units]) =>
          h(Badge, { text: loadText({ [own]: units }), tone: own === 'seat' ? '' : 'accent' }),
        ),
      ),
    full && notes.map((note) => h(Note, { tone: 'warn' }, note)),
    full &&
      h(
        'p',
        { class: 'stop-links' },
        kind !== 'start' &&
          place?.lat !== undefined &&
          h(
            'a',
            { class: 'button', href: `geo:${place.lat},${place.lon}?q=${place.lat},${place.lon}` },
            h(Icon, { name: 'map' }),
            'Navigate',
          ),
        phone &&
          h('a', { class: 'button', href: `tel:${phone.replace(/[^\d+]/g, '')}` }, h(Icon, { name: 'link' }), phone),
      ),
  );
}
