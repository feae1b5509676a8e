/** The map's value for the key, worked out the first time that it is asked for. */
export function remembered<Key, Value>(map: Map<Key, Value>, key: Key, workOut: (key: Key) => Value): Value {
  const known = map.get(key);
  if (known !== undefined) return known;
  const value = workOut(key);
  map.set(key, value);
  return value;
}
