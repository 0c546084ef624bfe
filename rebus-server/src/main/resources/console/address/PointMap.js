import { Button } from '../controls/Button.js';
import { useSize } from '../controls/useSize.js';
import { pointOf } from '../map/geometry.js';
import { pin } from '../map/layers.js';
import { useLayers, useLeaflet } from '../map/useLeaflet.js';
import { h, useEffect, useRef } from '../preact.js';
import { placeAt } from './end.js';

const DOOR_ZOOM = 16;

/**
 * A small map with one point, which a click moves.
 * @param {{ place?: import('../api/types.js').Place, tiles?: import('../api/types.js').Tiles,
 *   onPoint: (point: import('../api/types.js').Place) => void }} props
 */
export function PointMap({ place, tiles, onPoint }) {
  const element = useRef(/** @type {HTMLDivElement | null} */ (null));
  const { map, streets } = useLeaflet(element, tiles, true);
  const size = useSize(element);
  const point = pointOf(place);
  useLayers(map, () => (point ? [pin(point)] : []), [place?.lat, place?.lon]);

  useEffect(() => {
    const [south, west, north, east] = streets?.area ?? [];
    map?.invalidateSize();
    if (point && map && (map.getZoom() < DOOR_ZOOM - 2 || !map.getBounds().contains(point))) {
      map.setView(point, DOOR_ZOOM, { animate: false });
    } else if (!point && streets?.area) {
      map?.fitBounds(
        [
          [south, west],
          [north, east],
        ],
        { animate: false },
      );
    }
  }, [map, streets, size.width, point?.join()]);

  useEffect(() => {
    /** @param {import('leaflet').LeafletMouseEvent} event */
    const onClick = ({ latlng }) => onPoint(placeAt(latlng.lat, latlng.wrap().lng));
    map?.on('click', onClick);
    return () => map?.off('click', onClick);
  });

  const look = 'small icon-only';
  return h(
    'div',
    { class: 'map picking point-map' },
    h('div', { ref: element, role: 'application', 'aria-label': 'Map of the place. Arrows pan it.' }),
    h('p', { class: 'map-prompt' }, 'Click where the vehicle should stop'),
    h(
      'div',
      { class: 'map-buttons' },
      h(Button, { label: 'Zoom the map in', icon: 'plus', look, onPress: () => map?.zoomIn() }),
      h(Button, { label: 'Zoom the map out', icon: 'minus', look, onPress: () => map?.zoomOut() }),
    ),
  );
}
