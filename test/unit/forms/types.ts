// Checked by package.test.ts, and never run.
import { createRouter, redirect } from 'myriapod';
import { createCommands } from 'myriapod/commands';
import { checkbox, date, fields, money, text } from 'myriapod/converters';
import { resource } from 'myriapod/forms';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';

const input = fields({ day: date(), cents: money(), note: text({ default: null }), paid: checkbox(), n: v.number() });
type Input = { day: string; cents: number; note: string | null; paid: boolean; n: number };
expectTypeOf(input.present().paid).toEqualTypeOf<boolean>();
expectTypeOf(input.present().cents).toEqualTypeOf<string>();

const bills = resource(createRouter(), '/teams/{team}/bills/{no:int}', {
  list: ({ params }) => expectTypeOf(params).toEqualTypeOf<{ team: string }>(),
  show: {
    load: async ({ params }) => [params.no],
    handler: ({ data }) => expectTypeOf(data).toEqualTypeOf<number[]>(),
  },
  store: { input, handler: ({ input }) => expectTypeOf(input).toEqualTypeOf<Input>() },
  update: { input: v.string(), handler: ({ input }) => expectTypeOf(input).toEqualTypeOf<string>() },
  destroy: ({ params }) => redirect(bills.list.url({ team: params.team })),
});
bills.show.url({ team: 'a', no: 1 });
// @ts-expect-error The number is missing.
bills.show.url({ team: 'a' });
// @ts-expect-error The controller has no such method.
bills.edit;

const commands = createCommands({
  constraints: { list: { parse: (text: string) => text.split(','), format: (list: string[]) => list.join() } },
});
commands.add('{group}:{command} {options*}', ({ params }) =>
  expectTypeOf(params).toEqualTypeOf<{ group: string; command: string; options: string[] }>(),
);
commands.add('db:seed {rows:int} {tables:list} [{env}]', ({ params }) =>
  expectTypeOf(params).toEqualTypeOf<{ rows: number; tables: string[]; env?: string }>(),
);
