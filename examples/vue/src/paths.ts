// It imports no page and no router, so every page can import it.
import { path } from 'myriapod';
import { fields, text } from 'myriapod/converters';

export const list = path('/', { query: fields({ q: text({ default: '' }) }) });
export const item = path('/items/{id:int}');
export const packed = path('/items/{id:int}/packed');
