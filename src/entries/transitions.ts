export { type TransitionOptions, viewTransitions } from '../add-ons/transitions.js';
