const meta = document.querySelector('meta[name="application-name"]');

/** What the program is called. The server writes it into the page. */
export const PRODUCT_NAME = meta?.getAttribute('content') ?? '';

/** The name with the version. */
export const PRODUCT = `${PRODUCT_NAME} ${meta?.getAttribute('data-version') ?? ''}`.trim();
