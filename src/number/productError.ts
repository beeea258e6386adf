/** `a·b − product`, exactly, by Dekker's method, if nothing overflows or underflows. */
export const productError = (a: number, b: number, product: number): number => {
  // Halves of 26 bits multiply exactly. A bundler would make a variable of this constant outside the function.
  const SPLITTER = 2 ** 27 + 1
  const s = SPLITTER * a
  const aHigh = s - (s - a)
  const aLow = a - aHigh
  const t = SPLITTER * b
  const bHigh = t - (t - b)
  const bLow = b - bHigh
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow
}
