export { type Explanation, explain, type Verdict } from '../explain.js';
