import { compareNavigating } from './navigating.js';
import { compareSizes } from './sizes.js';
import { compareTypeChecking } from './type-checking.js';

await compareNavigating();
await compareSizes();
await compareTypeChecking();
