/** Works a result out once for each object. An assembly's data is never changed in place, so this is safe for it. */
export function remembered<Key extends object, Value>(workOut: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, workOut(key));
    return known.get(key) as Value;
  };
}

const RECENT = 6;

/** Keeps the last few results of slow work, by a text that stands for all of its input. */
export function rememberedByText<Value>(): (input: string, workOut: () => Value) => Value {
  const known = new Map<string, Value>();
  return (input, workOut) => {
    const value = known.has(input) ? (known.get(input) as Value) : workOut();
    known.delete(input);
    known.set(input, value);
    for (const old of [...known.keys()].slice(0, -RECENT)) known.delete(old);
    return value;
  };
}
