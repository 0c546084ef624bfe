import { access } from '../api/access.js';
import { Failure } from '../controls/Failure.js';
import { useAnswer } from '../controls/useAnswer.js';
import { h } from '../preact.js';

/** The blank border that a scanner needs, in modules. */
const QUIET = 4;

/** @param {{ text: string, label: string }} props */
export function QrCode({ text, label }) {
  const { value: { rows } = { rows: [] }, error } = useAnswer(() => access.qrCode(text), [text]);
  const side = rows.length + 2 * QUIET;
  const runs = rows.flatMap((row, y) =>
    [...row.matchAll(/1+/g)].map((run) => `M${run.index + QUIET} ${y + QUIET}h${run[0].length}v1h-${run[0].length}Z`),
  );
  return error
    ? h(Failure, { error })
    : h(
        'svg',
        { class: 'qr-code', viewBox: `0 0 ${side} ${side}`, role: 'img', 'aria-label': label },
        h('path', { d: runs.join('') }),
      );
}
