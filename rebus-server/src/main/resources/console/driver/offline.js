/** Keeps the page's own files on the phone. Browsers allow that only over HTTPS, and on localhost. */
export async function prepareForDeadSpots() {
  if (!navigator.serviceWorker) {
    return;
  }
  const files = performance
    .getEntriesByType('resource')
    .map(({ name }) => name)
    .filter((url) => /\/console\/.*\.(js|css|svg)$/.test(url));
  await navigator.serviceWorker.register('console/driver/worker.js', { scope: 'driver' });
  await (await caches.open('rebus-driver')).addAll([...new Set([location.pathname, ...files])]);
}
