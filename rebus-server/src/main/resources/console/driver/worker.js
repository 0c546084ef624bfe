// Lets the driver's page open with no connection, from the copies that `offline.js` keeps. The network always comes first.

addEventListener('fetch', (/** @type {any} */ event) => {
  const { request } = event;
  if (!request.url.includes('/api/v1/')) {
    const copy = () => caches.match(request, { ignoreVary: true });
    // A proxy answers with 502 for a server that is down.
    event.respondWith(
      fetch(request).then(
        async (answer) => (answer.status >= 500 && (await copy())) || answer,
        async () => (await copy()) ?? Response.error(),
      ),
    );
  }
});
