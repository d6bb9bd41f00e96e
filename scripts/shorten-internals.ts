import { minifySync, type Plugin } from 'vite';

/**
 * Properties that only the matcher, the router and navigation read. A bundler has to keep every property's name, so the
 * package shortens these itself. A name here must be no option, no public member and no DOM member that those folders use.
 */
const INTERNAL = `
  step maxLength rest rule signature loose hasHost tokens edges edge readers texts kinds byEdge sibling tries leaves
  names regExp scope scopes prefix unlock mounted chain layouts entry fetchCode table hooks tree isStale controller
  screen show revisit first mayUnloadUntil follow cancel save arrive slot cleanup rendered inner view`
  .trim()
  .split(/\s+/);

const FOLDERS = /\/src\/(matcher|router|navigation)\/.*\.ts$/;
const LETTERS = 'etnroiaslcudfhpmgvybwxkzjqETNROIASLCUDFHPMGVYBWXKZJQ';

export function shortenInternals(): Plugin {
  const mangleProps = {
    include: new RegExp(`^(${INTERNAL.join('|')})$`),
    cache: Object.fromEntries(INTERNAL.map((name, index) => [name, LETTERS[index]!])),
  };
  return {
    name: 'shorten-internals',
    enforce: 'post',
    transform: (code, id) =>
      FOLDERS.test(id)
        ? minifySync(id.replace(/ts$/, 'js'), code, {
            module: true,
            compress: false,
            mangle: false,
            codegen: { removeWhitespace: false },
            mangleProps,
          }).code
        : null,
  };
}
