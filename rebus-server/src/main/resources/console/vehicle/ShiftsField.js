import { Button } from '../controls/Button.js';
import { TextField } from '../controls/TextField.js';
import { apiTime, timeFault } from '../day/time.js';
import { h } from '../preact.js';

/** What is wrong with each typed start and end. @param {string[][]} shifts @returns {(string | false)[][]} */
export function shiftFaults(shifts) {
  const times = shifts.map((shift) => shift.map((text) => (timeFault(text) ? undefined : apiTime(text))));
  return shifts.map(([from, to], index) => {
    const [opens, closes] = times[index];
    const overlaps = times
      .slice(0, index)
      .some(([start, end]) => start && end && opens && closes && start < closes && opens < end);
    return [
      timeFault(from) || (overlaps && 'This overlaps another shift.'),
      timeFault(to) || (Boolean(opens && closes && closes <= opens) && 'The shift must end after it starts.'),
    ];
  });
}

/** @param {{ shifts: string[][], checked: boolean, onChange: (shifts: string[][]) => void }} props as typed; faults show once it is `checked` */
export function ShiftsField({ shifts, checked, onChange }) {
  const faults = shiftFaults(shifts);
  return h(
    'div',
    { class: 'stack tight rows-field' },
    shifts.map((shift, index) => {
      const title = index === 0 ? 'Shift' : `Shift ${index + 1}`;
      return h(
        'div',
        null,
        ['starts', 'ends'].map((verb, end) =>
          h(TextField, {
            label: `${title} ${verb}`,
            value: shift[end],
            error: (checked && faults[index][end]) || undefined,
            onInput: (text) => onChange(shifts.with(index, shift.with(end, text))),
          }),
        ),
        shifts.length > 1 &&
          h(Button, {
            label: `Remove ${title.toLowerCase()}`,
            icon: 'close',
            look: 'quiet icon-only',
            onPress: () => onChange(shifts.toSpliced(index, 1)),
          }),
      );
    }),
    h(Button, {
      label: 'Add a shift',
      icon: 'plus',
      look: 'quiet small',
      onPress: () => onChange([...shifts, ['', '']]),
    }),
  );
}
