import * as v from 'valibot';

const required = (message: string) => v.pipe(v.string(), v.trim(), v.nonEmpty(message));

export const draftSchema = v.object({ title: required('Give it a title.'), body: required('Write a line or two.') });
export const credentialsSchema = v.object({ handle: required('Enter your name.'), password: v.string() });
export const favouriteSchema = v.object({ isFavourite: v.boolean() });

export type Draft = v.InferOutput<typeof draftSchema>;
export type Credentials = v.InferOutput<typeof credentialsSchema>;
export type Favourite = v.InferOutput<typeof favouriteSchema>;

export interface Person {
  handle: string;
  name: string;
  bio: string;
}

export interface Profile extends Person {
  articles: { slug: string; title: string }[];
}

export interface Article extends Draft {
  slug: string;
  author: Person;
  favourites: number;
  isFavourite: boolean;
}
