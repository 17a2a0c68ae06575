import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followAddress } from './state/address.ts';
import { restoreOwnData } from './state/own-data.ts';
import './ui/styles/index.css';
import { App } from './views/App.tsx';

followAddress();
restoreOwnData();
createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
