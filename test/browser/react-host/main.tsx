import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'wavelet-ldp-explorer/element';

function Post() {
  const [eps, setEps] = useState(1);
  const [isShown, setIsShown] = useState(true);
  return (
    <>
      <output>{eps}</output>
      <button onClick={() => setEps(4)}>Less private</button>
      <button onClick={() => setIsShown(!isShown)}>Toggle</button>
      {isShown && (
        <wavelet-ldp-figure
          src={document.body.dataset.explorer}
          controls="eps"
          trials={2}
          eps={eps}
          onchange={({ detail }) => setEps(detail.eps)}
        >
          <p>Loading</p>
        </wavelet-ldp-figure>
      )}
    </>
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(<Post />);
