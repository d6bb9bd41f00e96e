import manifest from '../../package.json' with { type: 'json' };

/** The package's ES modules, by the name that an app imports. */
export const ENTRIES = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([, files]) => files.types)
    .map(([path, files]) => [manifest.name + path.slice(1), files]),
);
