/** Keeps the address bar in step with the viewer. A picture that is not on the page has no element. */
export interface Address {
  /** The viewer has opened on this picture, or moved to it. */
  show(element: Element | undefined): void;
  /** The viewer is closing. */
  hide(): void;
  /** The page has changed, and may now hold the picture that the address names. */
  check(): void;
}

/** How an address that changed from outside, by Back say, drives the viewer. With no element, it closes. */
export type Follow = (element?: Element) => void;
