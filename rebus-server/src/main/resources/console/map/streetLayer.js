import { streetsIn } from '../api/addresses.js';
import * as L from '../vendor/leaflet.js';
import { drawStreets } from './drawStreets.js';

/** So much more than the view is fetched on each side, so that a short pan needs no call. */
const MARGIN = 0.4;

/**
 * Draws the server's streets under all else, and keeps them up with the view.
 * @param {L.Map} map
 * @returns {() => void} stops it
 */
export function addStreets(map) {
  const canvas = L.DomUtil.create('canvas', 'street-map', map.getPane('tilePane'));
  const scheme = matchMedia('(prefers-color-scheme: dark)');
  const theme = new MutationObserver(draw);
  /** @type {{ bounds: L.LatLngBounds, zoom: number } | undefined} */
  let wanted;
  /** @type {import('../api/addresses.js').Feature[]} */
  let features = [];

  function draw() {
    const inPixels = features.map(({ kind, name, points }) => ({
      kind,
      name,
      line: Array.from({ length: points.length / 2 }, (_, at) =>
        map.latLngToContainerPoint([points[2 * at], points[2 * at + 1]]),
      ),
    }));
    L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
    drawStreets(canvas, map.getSize(), inPixels, map.getZoom());
    canvas.dataset.features = String(features.length);
  }

  function follow() {
    draw();
    if (wanted?.bounds.contains(map.getBounds()) && Math.abs(wanted.zoom - map.getZoom()) < 1) {
      return;
    }
    const own = (wanted = { bounds: map.getBounds().pad(MARGIN), zoom: map.getZoom() });
    const ends = [own.bounds.getSouth(), own.bounds.getWest(), own.bounds.getNorth(), own.bounds.getEast()];
    const limits = [90, 180, 90, 180];
    streetsIn(ends.map((degrees, at) => Math.max(-limits[at], Math.min(limits[at], degrees)))).then(
      (answer) => {
        if (own === wanted) {
          features = answer.features;
          draw();
        }
      },
      // The next move asks again.
      () => own === wanted && (wanted = undefined),
    );
  }

  map.on('moveend', follow);
  scheme.addEventListener('change', draw);
  theme.observe(document.documentElement, { attributes: true });
  follow();
  return () => {
    wanted = undefined;
    map.off('moveend', follow);
    scheme.removeEventListener('change', draw);
    theme.disconnect();
    canvas.remove();
  };
}
