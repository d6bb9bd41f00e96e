export { createFlash, type Flash } from '../forms/flash.js';
export { formError } from '../forms/form-error.js';
export { type FormsOptions, forms } from '../forms/forms.js';
export { readForm } from '../forms/read-form.js';
export { resource } from '../forms/resource.js';
export { type Submission, type SubmitOptions, submissionsOf, submit } from '../navigation/submissions.js';
