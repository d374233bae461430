/** The list itself if it is long enough, or else a longer copy. */
export function withRoom<List extends Float64Array | Int32Array | Uint16Array>(
  list: List,
  length: number,
): List {
  if (length <= list.length) return list;
  const longer = new (list.constructor as new (length: number) => List)(Math.ceil(1.5 * length));
  longer.set(list);
  return longer;
}
