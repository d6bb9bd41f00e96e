import type { Issue, Schema } from 'myriapod';
import type { Standard } from './converter.js';

type Result<Value> = { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

type Values<Shape> = { [Key in keyof Shape]: Shape[Key] extends Schema<infer Value> ? Value : never };

type Presented<Shape> = {
  [Key in keyof Shape]: Shape[Key] extends { present(value: never): infer Shown }
    ? Shown
    : Values<Shape>[Key] | undefined;
};

/** A Standard Schema for a whole form. It is async only if one of its members is. */
export interface Fields<Shape> {
  readonly '~standard': Standard<Values<Shape>, Result<Values<Shape>> | Promise<Result<Values<Shape>>>>;
  /** What each field should hold for a stored record, or for a new one. A member with no presenter gives its value. */
  present(record?: Partial<Values<Shape>>): Presented<Shape>;
}

type Member = Schema & { present?(value: unknown): unknown };

const own = (record: unknown, key: string): unknown =>
  Object.hasOwn(record ?? {}, key) ? (record as Record<string, unknown>)[key] : undefined;

/**
 * Joins converters, and Standard Schemas of any library, into the schema of a form. Other keys are left out.
 *
 * @example
 * const expense = fields({ date: date({ order: 'd/m/Y' }), cents: money(), kind: v.picklist(['food', 'rent']) });
 * router.post('/expenses', { input: expense }, ({ input }) => save(input));
 */
export function fields<Shape extends Record<string, Schema>>(shape: Shape): Fields<Shape> {
  const members = Object.entries<Member>(shape);

  function join(results: Result<unknown>[]): Result<Values<Shape>> {
    const issues: Issue[] = [];
    const entries = results.map((result, index) => {
      const [key] = members[index]!;
      for (const issue of result.issues ?? [])
        issues.push({ ...issue, message: issue.message, path: [key, ...(issue.path ?? [])] });
      return [key, result.issues ? undefined : result.value];
    });
    return issues.length > 0 ? { issues } : { value: Object.fromEntries(entries) };
  }

  function validate(input: unknown): Result<Values<Shape>> | Promise<Result<Values<Shape>>> {
    if (typeof (input ?? {}) !== 'object' || Array.isArray(input))
      return { issues: [{ message: 'This has to be a group of named fields.' }] };
    const results = members.map(([key, member]) => member['~standard'].validate(own(input, key)));
    return results.some((result) => result instanceof Promise)
      ? Promise.all(results).then(join)
      : join(results as Result<unknown>[]);
  }

  return {
    '~standard': { version: 1, vendor: 'myriapod', validate },
    present: (record) =>
      Object.fromEntries(
        members.map(([key, member]) => [key, member.present ? member.present(own(record, key)) : own(record, key)]),
      ) as Presented<Shape>,
  };
}
