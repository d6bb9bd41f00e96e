export { type Explanation, explain, type Verdict } from '../add-ons/explain.js';
