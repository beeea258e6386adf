/** Combines `n ≥ 0` copies of `a` by repeated doubling: O(log n) operations. */
export const repeat = <A>(combine: (x: A, y: A) => A, empty: A, a: A, n: bigint): A => {
  if (n === 0n) return empty
  let result = a
  for (const bit of n.toString(2).slice(1)) {
    result = combine(result, result)
    if (bit === '1') result = combine(result, a)
  }
  return result
}
