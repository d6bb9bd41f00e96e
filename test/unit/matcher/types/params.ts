// Checked by types.test.ts, and never run.
import type { Params } from 'myriapod/matcher';
import { expectTypeOf } from 'vitest';

expectTypeOf<Params<'/:id(\\d+)'>>().toEqualTypeOf<{ id: string }>();
expectTypeOf<Params<'/:id(\\d+)?/:tab'>>().toEqualTypeOf<{ id?: string; tab: string }>();
expectTypeOf<Params<'/:year(\\d{4})/:word([a-z]*)'>>().toEqualTypeOf<{ year: string; word: string }>();
expectTypeOf<Params<'/:a((?=x)[x)]+=(?:y|\\)))?/{b:int}'>>().toEqualTypeOf<{ a?: string; b: number }>();
expectTypeOf<Params<'/:kind(int)'>>().toEqualTypeOf<{ kind: string }>();
expectTypeOf<Params<'/Products(:id)/{title}({year:int})'>>().toEqualTypeOf<{
  id: string;
  title: string;
  year: number;
}>();
expectTypeOf<Params<'/:a\\(:b)/1:(:c)'>>().toEqualTypeOf<{ a: string; b: string; c: string }>();
expectTypeOf<Params<'/{a?:(?<=x)y}/{b?:x?=x}'>>().toEqualTypeOf<{ a?: string; b: string }>();
