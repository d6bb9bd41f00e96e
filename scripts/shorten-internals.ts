import { minifySync, type Plugin } from 'vite';

/**
 * Properties that only the matcher, the router and navigation read. A bundler has to keep every property's name, so the
 * package shortens these itself. A name here must be no option, no public member and no DOM member that those folders use.
 * Code in other folders is not rewritten, so it must not read one.
 * The most used come first, and get the letters that a minifier uses most.
 */
const INTERNAL = `
  step rest maxLength rule scopes loose readers screen sibling edges kinds revisit texts edge hasHost signature
  byEdge save tokens cleanup first hooks slot tries view catchers chain controller entry isStale leaves
  mayUnloadUntil mounted names prefix regExp rendered scope show tree cancel fetchCode inner layouts arrive follow
  table unlock`
  .trim()
  .split(/\s+/);

const FOLDERS = /\/src\/(matcher|router|navigation)\/.*\.ts$/;
const LETTERS = 'etnriaoscludfpmhgvybxSCwTEDOkAjMNPFILRzBVHUWGKqJYXZQ';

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
