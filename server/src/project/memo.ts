/** The value kept under `key`, computed and kept if there is none yet. `undefined` is a value like any other. */
export function remembered<Key, Value>(memory: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (memory.has(key)) return memory.get(key) as Value;
  const value = compute();
  memory.set(key, value);
  return value;
}
