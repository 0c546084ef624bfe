import { streetMap } from '../api/addresses.js';
import { useAnswer } from '../controls/useAnswer.js';
import { distanceUnit } from '../day/display.js';
import { useEffect, useLayoutEffect, useState } from '../preact.js';
import * as L from '../vendor/leaflet.js';
import { DEPTHS, plain } from './layers.js';
import { addStreets } from './streetLayer.js';

const OVER_TILES = 300;

/** @param {L.Map} map @param {string} words */
function addCredit(map, words) {
  const credit = new L.Control({ position: 'bottomright' });
  credit.onAdd = () => Object.assign(plain(words), { className: 'credit' });
  credit.addTo(map);
}

/**
 * A map on the operator's tiles, or else on the streets of the server's extract.
 * @param {import('preact').RefObject<HTMLElement | null>} element
 * @param {import('../api/types.js').Tiles | undefined} tiles
 * @param {boolean} onEarth
 */
export function useLeaflet(element, tiles, onEarth) {
  const { value: streets } = useAnswer(streetMap, []);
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
    L.control.scale({ imperial: distanceUnit() === 'mi', metric: distanceUnit() === 'km' }).addTo(made);
    if (tiles && onEarth) {
      // Public tile servers refuse a page that names no origin.
      L.tileLayer(tiles.template, { referrerPolicy: 'strict-origin' }).addTo(made);
      addCredit(made, tiles.attribution);
    }
    setMap(made);
    return () => made.remove();
  }, []);
  useLayoutEffect(() => {
    if (map && onEarth && !tiles && streets?.credit) {
      addCredit(map, streets.credit);
      return addStreets(map);
    }
  }, [map, streets]);
  return { map, streets };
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
