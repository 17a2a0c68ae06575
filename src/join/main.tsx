import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Join } from './Join.tsx';
import './join.css';

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <Join />
  </StrictMode>,
);
