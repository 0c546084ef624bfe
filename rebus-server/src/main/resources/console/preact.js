// The one place that knows where the server puts Preact.
export { createContext, Fragment, h, render } from './vendor/preact.js';
export { useContext, useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from './vendor/preact-hooks.js';
