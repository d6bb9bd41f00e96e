import { RouterView } from 'myriapod/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { router } from './router.js';

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <RouterView router={router} />
  </StrictMode>,
);
