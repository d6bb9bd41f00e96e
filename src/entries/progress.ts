export { type ProgressOptions, progressBar } from '../add-ons/progress.js';
