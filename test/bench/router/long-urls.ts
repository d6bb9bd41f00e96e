import { createMatcher } from '../../../dist/esm/matcher.js';
import { interleave } from '../measure.js';

const HOSTILE = [
  ['/{a}-{b}-{c}.html', '-'],
  ['/{a:slug}-{b:slug}-{c:int}', 'a-'],
  ['/{a}{b:alpha}{c:alnum}!', 'a'],
  ['/{a}-{b:uuid}-{c}', '-'],
];

export async function compareLengths() {
  console.log('A miss on a hostile path of 16,000 characters, and its ratio to one of 4,000 (linear is 4)');
  for (const [pattern, unit] of HOSTILE) {
    const matcher = createMatcher();
    matcher.add('GET', pattern, 0);
    const timeAt = (length) => () => {
      const path = `/${unit.repeat(length / unit.length)}`;
      const start = performance.now();
      matcher.match('GET', path);
      return performance.now() - start;
    };
    const { short, long } = await interleave({ short: timeAt(4000), long: timeAt(16_000) }, 15);
    console.log(`  ${pattern.padEnd(28)} ${long.toFixed(1).padStart(5)} ms  ${(long / short).toFixed(1)}`);
  }
}
