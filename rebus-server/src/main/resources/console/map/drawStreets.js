// Paints streets and their names. The colours are those that the style sheet gives the canvas.

/** @typedef {{ x: number, y: number }} Pixel */
/** @typedef {{ kind: string, name: string, line: Pixel[] }} Drawn */

/** From the bottom: each kind's colour, its width at zoom 15, and the zoom from which it is named. */
const LOOKS = /** @type {const} */ ([
  ['river', '--water', 2, 14],
  ['coast', '--water', 2.5, Infinity],
  ['service', '--street', 1.5, 16],
  ['local', '--street', 3.5, 14],
  ['through', '--street', 5, 13],
  ['main', '--main-street', 6, 12],
]);
const LABEL_HEIGHT = 12;
const SAME_NAME_APART = 260;

/** How far a street may stray from the straight line on which its name is written. */
const MOST_BEND = 5;

/** @param {HTMLCanvasElement} canvas @param {string} variable */
function colour(canvas, variable) {
  // Only a real property resolves light-dark().
  canvas.style.color = `var(${variable})`;
  return getComputedStyle(canvas).color;
}

/** @param {HTMLCanvasElement} canvas @param {Pixel} size @param {Drawn[]} features @param {number} zoom */
export function drawStreets(canvas, size, features, zoom) {
  canvas.width = size.x * devicePixelRatio;
  canvas.height = size.y * devicePixelRatio;
  Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.lineJoin = pen.lineCap = 'round';

  const layers = LOOKS.map(([kind, variable, width]) => {
    const path = new Path2D();
    for (const { line } of features.filter((own) => own.kind === kind)) {
      line.forEach(({ x, y }, index) => (index === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
    }
    return { path, variable, width: Math.max(1, width * 1.45 ** (zoom - 15)) };
  });
  /** @param {Path2D} path @param {string} variable @param {number} width */
  function stroke(path, variable, width) {
    pen.strokeStyle = colour(canvas, variable);
    pen.lineWidth = width;
    pen.stroke(path);
  }
  layers.forEach(({ path, variable, width }) => variable !== '--water' && stroke(path, '--kerb', width + 1.2));
  layers.forEach(({ path, variable, width }) => stroke(path, variable, width));
  drawNames(pen, size, features, zoom);
}

/** The more important go first, and a name that would touch another is left out. @param {CanvasRenderingContext2D} pen @param {Pixel} size @param {Drawn[]} features @param {number} zoom */
function drawNames(pen, size, features, zoom) {
  /** @type {(Pixel & { name: string })[]} */
  const taken = [];
  const { fontFamily } = getComputedStyle(pen.canvas);
  const namedFrom = Object.fromEntries(LOOKS.map(([kind, , , from]) => [kind, from]));
  Object.assign(pen, { textAlign: 'center', textBaseline: 'middle', lineWidth: 3 });
  pen.strokeStyle = colour(pen.canvas, '--land');
  pen.fillStyle = colour(pen.canvas, '--muted');

  for (const { kind, name, line } of features.filter((own) => own.name && zoom >= (namedFrom[own.kind] ?? 0))) {
    pen.font = `${kind === 'town' ? '650 12px' : '500 10.5px'} ${fontFamily}`;
    const width = pen.measureText(name).width;
    for (const { x, y, angle } of kind === 'town' ? [{ ...line[0], angle: 0 }] : straights(line, width)) {
      const steps = Math.ceil(width / LABEL_HEIGHT);
      const dots = Array.from({ length: steps + 1 }, (_, step) => width * (step / steps - 0.5)).map((along) => ({
        name,
        x: x + along * Math.cos(angle),
        y: y + along * Math.sin(angle),
      }));
      const isFree = dots.every(
        (dot) =>
          dot.x > 0 &&
          dot.y > LABEL_HEIGHT / 2 &&
          dot.x < size.x &&
          dot.y < size.y - LABEL_HEIGHT / 2 &&
          taken.every((other) => distance(dot, other) > (other.name === name ? SAME_NAME_APART : LABEL_HEIGHT + 2)),
      );
      if (isFree) {
        taken.push(...dots);
        pen.save();
        pen.translate(x, y);
        pen.rotate(angle);
        pen.strokeText(name, 0, 0);
        pen.fillText(name, 0, 0);
        pen.restore();
      }
    }
  }
}

/** @param {Pixel} one @param {Pixel} other */
const distance = (one, other) => Math.hypot(other.x - one.x, other.y - one.y);

/** Where a line runs nearly straight for a length, with an angle that keeps text upright. @param {Pixel[]} line @param {number} length */
function* straights(line, length) {
  for (let first = 0, last = 0; first < line.length; first++) {
    const from = line[first];
    while (last < line.length && (last <= first || distance(from, line[last]) < length)) {
      last++;
    }
    if (last === line.length) {
      return;
    }
    const chord = distance(from, line[last]);
    const [dx, dy] = [(line[last].x - from.x) / chord, (line[last].y - from.y) / chord];
    if (line.slice(first, last).every(({ x, y }) => Math.abs((x - from.x) * dy - (y - from.y) * dx) < MOST_BEND)) {
      // A long straight may have its middle out of sight.
      const places = Math.min(20, Math.floor(chord / length));
      for (let place = 0.5; place < places; place++) {
        const along = (chord * place) / places;
        yield { x: from.x + dx * along, y: from.y + dy * along, angle: Math.atan(dy / dx) };
      }
    }
  }
}
