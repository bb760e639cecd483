// The types of what a worker can be asked. A call is a function `(held: Held, input) => answer`
// whose input and answer survive structured cloning.

/** Every call by its name. `app/calls.ts` fills it in, so the engine needs to know none. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be filled in from elsewhere
export interface Calls {}

export type Call = keyof Calls;
export type Input<Name extends Call> = Parameters<Calls[Name]>[1];
export type Answer<Name extends Call> = Awaited<ReturnType<Calls[Name]>>;
