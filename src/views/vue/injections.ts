import { type InjectionKey, inject, type Ref } from 'vue';
import type { Screen } from '../../navigation/screen.js';
import { type ComponentTree, outsideRouterView, type Part } from '../component-tree.js';

export interface MountedView {
  tree: ComponentTree;
  screen: Readonly<Ref<Screen | undefined>>;
}

export const VIEW: InjectionKey<MountedView> = /* @__PURE__ */ Symbol('router view');
/** The layout or page that a component is in. */
export const PART: InjectionKey<Readonly<Ref<Part>> | undefined> = /* @__PURE__ */ Symbol('router part');

export const useView = (caller: string): MountedView => inject(VIEW, undefined) ?? outsideRouterView(caller);
