import { Button } from '../controls/Button.js';
import { useSize } from '../controls/useSize.js';
import { h, useEffect, useMemo, useRef } from '../preact.js';
import { useDesk } from '../shell/desk.js';
import { legsOf, pointsOf } from './geometry.js';
import { chosenRoute, ends, fleet, ground, inFocus, legsAhead, streets } from './layers.js';
import { useLayers, useLeaflet } from './useLeaflet.js';
import { useRoads } from './useRoads.js';

/**
 * What a booking in progress wants of the map.
 * @typedef {object} Sketch
 * @property {(import('../api/types.js').Place | undefined)[]} ends
 * @property {{ prompt: string, take: (lat: number, lon: number) => void }} [picking]
 */

const MOST_STREETS = 800;

/** @type {import('leaflet').FitBoundsOptions} */
const FIT = { paddingTopLeft: [28, 36], paddingBottomRight: [46, 36], maxZoom: 15, animate: false };

/** @param {{ sketch?: Sketch, large: boolean, onResize: () => void }} props */
export function RouteMap({ sketch, large, onResize }) {
  const { board, now, me, lane, trip, selection, select } = useDesk();
  const element = useRef(/** @type {HTMLDivElement | null} */ (null));
  const { map, streets: streetMap } = useLeaflet(element, me.tiles, board.onEarth);
  const hasGround = Boolean(me.tiles ?? (!streetMap || streetMap.credit));
  const size = useSize(element);
  const picking = sketch?.picking;
  const onSelect = sketch ? undefined : select;
  const ahead = useMemo(() => legsAhead(board, now), [board, now]);
  const network = useMemo(
    () => (hasGround ? [] : legsOf([...board.lanes.values()].flatMap(({ routes }) => routes)).slice(0, MOST_STREETS)),
    [board.lanes.size, hasGround],
  );
  const roads = useRoads([...legsOf(lane?.routes ?? []), ...ahead.flatMap(({ legs }) => legs), ...network]);
  const everywhere = useMemo(() => pointsOf(board.places.values()), [board.places.size]);
  const marked = sketch?.ends ?? (trip ? [trip.from, trip.to] : []);

  useLayers(map, () => fleet(ahead, now, roads, lane, onSelect), [ahead, roads, lane, onSelect]);
  useLayers(map, () => ground(board), [board.places.size, board.lanes.size]);
  useLayers(map, () => streets(network, roads), [network, roads]);
  useLayers(map, () => (lane ? chosenRoute(lane, trip, roads, onSelect) : []), [lane, trip, roads, onSelect]);
  useLayers(map, () => ends(marked, !trip?.lane), [marked[0]?.id, marked[1]?.id, trip?.lane?.id]);

  /** @param {import('./geometry.js').Point[]} points */
  const fit = (points) => points.length > 0 && size.width > 0 && map?.fitBounds(points, FIT);

  useEffect(() => {
    map?.invalidateSize({ animate: false });
    const own = pointsOf(lane ? inFocus(lane, trip).map((visit) => visit.place) : trip ? [trip.from, trip.to] : []);
    fit(own.length > 0 ? own : everywhere);
  }, [map, size, lane?.id, selection.job]);

  useEffect(() => {
    /** @param {import('leaflet').LeafletMouseEvent} event */
    const onClick = ({ latlng }) => picking?.take(latlng.lat, latlng.wrap().lng);
    map?.on('click', onClick);
    return () => map?.off('click', onClick);
  }, [map, picking]);

  const look = 'small icon-only';
  return h(
    'section',
    { class: `map${picking ? ' picking' : ''}${lane ? ' focused' : ''}`, 'aria-label': 'Map' },
    h('div', { ref: element, role: 'application', 'aria-label': 'Map of the routes. Arrows pan it.' }),
    picking && h('p', { class: 'map-prompt' }, picking.prompt),
    everywhere.length === 0 &&
      h('p', { class: 'nothing' }, 'No place of this day has coordinates, so there is nothing to draw.'),
    h(
      'div',
      { class: 'map-buttons' },
      h(Button, { label: 'Zoom the map in', icon: 'plus', look, onPress: () => map?.zoomIn() }),
      h(Button, { label: 'Zoom the map out', icon: 'minus', look, onPress: () => map?.zoomOut() }),
      h(Button, { label: 'Show all places', icon: 'fit', look, onPress: () => fit(everywhere) }),
      h(Button, { label: 'Large map', icon: 'expand', look: `${look} wide-only`, pressed: large, onPress: onResize }),
    ),
  );
}
