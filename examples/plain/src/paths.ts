import { path } from 'myriapod';
import { fields, text } from 'myriapod/converters';

export const list = path('/', { query: fields({ q: text({ default: '' }) }) });
export const animal = path('/animals/{slug}');
export const about = path('/about');
