/** No engine gives a failed import a type of its own, so it is known by its wording. */
const WORDINGS = [
  /dynamically imported module/, // Chromium and Firefox
  /Importing a module script failed|not a valid JavaScript MIME type/, // WebKit, for a 404 and for HTML in its place
  /Unable to preload CSS/, // Vite
  /Loading (css )?chunk .* failed/i, // webpack
];

/** How many wrapped errors are looked into. */
const MAX_CAUSES = 4;

/** Whether an error, or its cause, says that a piece of the app's code could not be fetched. */
export function isMissingChunk(error: unknown, causes = MAX_CAUSES): boolean {
  if (!(error instanceof Error)) return false;
  return (
    WORDINGS.some((wording) => wording.test(error.message)) || (causes > 0 && isMissingChunk(error.cause, causes - 1))
  );
}

/** Whether the document was made by a reload. */
export function wasReloaded(): boolean {
  const [entry] = window.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  // Where that cannot be known, a yes keeps a page from reloading for ever.
  return entry === undefined || entry.type === 'reload';
}
