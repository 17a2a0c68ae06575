// The entry of element.js. It exports nothing, so the host page gains no global.
import './index.ts';
