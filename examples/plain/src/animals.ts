import { type ContextOf, StatusError } from 'myriapod';
import type * as paths from './paths.js';

export interface Animal {
  slug: string;
  name: string;
  latin: string;
  /** Of legs. */
  pairs: number;
  text: string;
}

async function fetchAnimals(signal: AbortSignal): Promise<Animal[]> {
  const response = await fetch('/animals.json', { signal });
  if (!response.ok) throw new StatusError(response.status);
  return response.json();
}

export async function loadAnimals({ query, signal }: ContextOf<typeof paths.list>): Promise<Animal[]> {
  return (await fetchAnimals(signal)).filter(({ name }) => name.toLowerCase().includes(query.q.toLowerCase()));
}

export async function loadAnimal({ params, signal }: ContextOf<typeof paths.animal>): Promise<Animal> {
  const animal = (await fetchAnimals(signal)).find(({ slug }) => slug === params.slug);
  if (!animal) throw new StatusError(404);
  return animal;
}
