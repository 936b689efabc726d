/** A value, or a function that is asked for it on each request. */
export type Provided<Value> = Value | (() => Value | Promise<Value>);

export async function provide<Value extends object>(provided: Provided<Value>): Promise<Value> {
  return typeof provided === 'function' ? provided() : provided;
}
