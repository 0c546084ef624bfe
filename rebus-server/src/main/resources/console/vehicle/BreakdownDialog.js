import { endAt, placeAt } from '../address/end.js';
import { PlaceField } from '../booking/PlaceField.js';
import { Note } from '../controls/Note.js';
import { TextField } from '../controls/TextField.js';
import { useForm } from '../controls/useForm.js';
import { apiMinutes, clock, exactClock, minutesFault } from '../day/time.js';
import { positionOf } from '../map/geometry.js';
import { h, useState } from '../preact.js';
import { CommandDialog } from '../shell/CommandDialog.js';
import { useDesk } from '../shell/desk.js';

/** @import { Board, Lane } from '../day/board.js' */

/** Where the plan has the vehicle now, if it is on its way. @param {Lane} lane @param {Board} board */
function likelyPlace(lane, { now, onEarth, takesNewPlaces }) {
  const next = lane.visits.find((visit) => now < visit.depart);
  const driving = next && now < next.arrive && onEarth && takesNewPlaces;
  const point = driving && positionOf(lane, now, () => undefined);
  return point ? endAt(placeAt(...point)) : { text: '' };
}

/** @param {{ lane: Lane }} props */
export function BreakdownDialog({ lane }) {
  const { id, shifts } = lane;
  const { api, board, now } = useDesk();
  const [stands, setStands] = useState(() => likelyPlace(lane, board));
  const form = useForm({ minutes: '', place: '' }, ({ minutes }) => ({
    minutes: minutes !== '' && minutesFault(minutes),
    place: stands.text.trim() !== '' && !stands.place && 'Choose one of the matches, or leave it empty.',
  }));
  const { minutes } = form.values;
  const aboard = board.lanes.get(id)?.aboard ?? [];
  const [opens = now] = shifts.find(([, closes]) => now <= closes) ?? [];
  const time = opens > now ? exactClock(opens) : undefined;
  const command = () =>
    form.check() &&
    api.breakDown(id, { time, place: stands.place, duration: minutes ? apiMinutes(minutes) : undefined });
  return h(
    CommandDialog,
    {
      title: `Report a breakdown of ${id}`,
      confirm: 'Report the breakdown',
      done: `${id} is broken down`,
      danger: true,
      command,
    },
    h(
      'p',
      null,
      time
        ? `The vehicle does not set out when its shift starts at ${clock(opens)}.`
        : 'The vehicle stops where it is.',
      ' The trips that it can no longer make are planned anew.',
    ),
    aboard.length > 0 &&
      h(Note, { tone: 'warn' }, `To be fetched by another vehicle: ${aboard.map((trip) => trip.name).join(', ')}.`),
    !time &&
      h(PlaceField, {
        label: 'Where it stands',
        hint: 'On a drive, this starts as the plan’s estimate. Leave it empty for its last stop.',
        error: form.field('place').error,
        end: stands,
        onChange: setStands,
      }),
    h(TextField, {
      label: 'Minutes out of service',
      hint: 'Leave it empty for the rest of the day.',
      input: { inputMode: 'numeric' },
      ...form.field('minutes'),
    }),
  );
}
