/** One complaint about some input. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Verdict<Output> = { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of the Standard Schema interface that the router uses. Valibot, Zod, ArkType and others have it. */
export interface Schema<Output = unknown> {
  readonly '~standard': { readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>> };
}
