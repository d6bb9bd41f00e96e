export { createFlash, type Flash } from './flash.js';
export { formError } from './form-error.js';
export { type FormsOptions, forms } from './forms.js';
export { readForm } from './read-form.js';
export { resource } from './resource.js';
