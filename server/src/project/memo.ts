/** A `Map` or a `WeakMap`. */
interface Memory<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value kept under `key`, computed and kept if there is none yet. `undefined` is a value like any other. */
export function remembered<Key, Value>(memory: Memory<Key, Value>, key: Key, compute: () => NoInfer<Value>): Value {
  const known = memory.get(key);
  if (known !== undefined || memory.has(key)) return known as Value;
  const value = compute();
  memory.set(key, value);
  return value;
}
