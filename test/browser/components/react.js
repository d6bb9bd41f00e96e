import * as binding from 'myriapod/react';
import { createContext, createElement, lazy, StrictMode, Suspense, useContext, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { start } from './app.js';

const Theme = createContext('');
const Provider = ({ name, children }) => createElement(Theme, { value: `${useContext(Theme)}/${name}` }, children);

start({
  ...binding,
  h: createElement,
  component: (setup) => (props) => setup(props)(),
  state: function useGetter(initial) {
    const [value, set] = useState(initial);
    return [() => value, set];
  },
  read: (value) => value,
  provide: (name, child) => createElement(Provider, { name }, child),
  inject: function useTheme() {
    return useContext(Theme);
  },
  suspense: (child) => createElement(Suspense, { fallback: 'Waiting' }, child),
  lazy: (load) => lazy(async () => ({ default: await load() })),
  mount(App) {
    const root = createRoot(document.getElementById('app'), { onCaughtError() {} });
    root.render(createElement(StrictMode, null, createElement(App)));
    return () => root.unmount();
  },
});
