/* global window, document */
// Fits the height of each embedded Wavelet LDP Explorer to its content.
(() => {
  const frames = () => document.querySelectorAll('iframe[data-wavelet-ldp]');
  window.addEventListener('message', ({ source, data }) => {
    const height = data?.waveletLdpHeight;
    if (typeof height !== 'number' || !(height > 0 && height < 20000)) return;
    // A sandboxed frame has no origin to check, so the sender must be the frame itself.
    for (const frame of frames()) if (frame.contentWindow === source) frame.style.height = `${height}px`;
  });
  for (const frame of frames()) frame.contentWindow?.postMessage('waveletLdpHeight?', '*');
})();
