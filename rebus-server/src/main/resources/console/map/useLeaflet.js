import { useEffect, useLayoutEffect, useState } from '../preact.js';
import * as L from '../vendor/leaflet.js';
import { DEPTHS, plain } from './layers.js';

const OVER_TILES = 300;

/**
 * @param {import('preact').RefObject<HTMLElement | null>} element
 * @param {import('../api/types.js').Tiles | undefined} tiles
 */
export function useLeaflet(element, tiles) {
  const [map, setMap] = useState(/** @type {L.Map | undefined} */ (undefined));
  useLayoutEffect(() => {
    const made = L.map(/** @type {HTMLElement} */ (element.current), {
      attributionControl: false,
      zoomControl: false,
      zoomSnap: tiles ? 1 : 0.25,
      zoomAnimation: false,
      trackResize: false,
      maxZoom: 18,
    }).setView([0, 0], 2);
    DEPTHS.forEach((pane, depth) => (made.createPane(pane).style.zIndex = String(OVER_TILES + depth)));
    L.control.scale({ imperial: false }).addTo(made);
    if (tiles) {
      // Public tile servers refuse a page that names no origin.
      L.tileLayer(tiles.template, { referrerPolicy: 'strict-origin' }).addTo(made);
      const credit = new L.Control({ position: 'bottomright' });
      credit.onAdd = () => Object.assign(plain(tiles.attribution), { className: 'credit' });
      credit.addTo(made);
    }
    setMap(made);
    return () => made.remove();
  }, []);
  return map;
}

/**
 * Keeps layers on the map, and draws them anew when what they show has changed.
 * @param {L.Map | undefined} map
 * @param {() => L.Layer[]} draw
 * @param {unknown[]} inputs
 */
export function useLayers(map, draw, inputs) {
  useEffect(() => {
    const group = map && L.featureGroup(draw()).addTo(map);

    return () => group?.remove();
  }, [map, ...inputs]);
}
