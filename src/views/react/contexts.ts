import { createContext, useContext } from 'react';
import type { Screen } from '../../navigation/screen.js';
import { type ComponentTree, outsideRouterView, type Part } from '../component-tree.js';

// Three contexts, so that a component renders again only for what it reads.
export const TreeContext = /* @__PURE__ */ createContext<ComponentTree | undefined>(undefined);
export const ScreenContext = /* @__PURE__ */ createContext<Screen | undefined>(undefined);
/** The layout or page that a component is in. */
export const PartContext = /* @__PURE__ */ createContext<Part | undefined>(undefined);

export const useTree = (caller: string): ComponentTree => useContext(TreeContext) ?? outsideRouterView(caller);
