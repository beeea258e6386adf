/** A variable with an exponent of 1 or more. */
export type Power = readonly [variable: string, exponent: number]

/** A product of powers, sorted by the names of their variables. The empty product is 1. */
export type Monomial = ReadonlyArray<Power>

/** The lexical order: positive if `a` is the larger, as x is larger than y². */
export const compare = (a: Monomial, b: Monomial): number => {
  const shared = Math.min(a.length, b.length)
  for (let k = 0; k < shared; k++) {
    if (a[k][0] !== b[k][0]) return a[k][0] < b[k][0] ? 1 : -1
    if (a[k][1] !== b[k][1]) return a[k][1] - b[k][1]
  }
  return a.length - b.length
}

/** The product. Like `bigint`, it throws a `RangeError` sooner than lose a digit. */
export const times = (a: Monomial, b: Monomial): Monomial => {
  if (a.length === 0) return b
  if (b.length === 0) return a
  const product: Power[] = []
  let i = 0
  let j = 0
  while (i < a.length && j < b.length) {
    if (a[i][0] !== b[j][0]) product.push(a[i][0] < b[j][0] ? a[i++] : b[j++])
    else {
      const exponent = a[i][1] + b[j++][1]
      if (exponent > Number.MAX_SAFE_INTEGER) throw new RangeError('Maximum exponent exceeded')
      product.push([a[i++][0], exponent])
    }
  }
  while (i < a.length) product.push(a[i++])
  while (j < b.length) product.push(b[j++])
  return product
}

/** The quotient, if `b` divides `a`. */
export const over = (a: Monomial, b: Monomial): Monomial | undefined => {
  const quotient: Power[] = []
  let j = 0
  for (const power of a) {
    if (j === b.length || b[j][0] !== power[0]) quotient.push(power)
    else {
      const exponent = power[1] - b[j++][1]
      if (exponent < 0) return undefined
      if (exponent > 0) quotient.push([power[0], exponent])
    }
  }
  return j === b.length ? quotient : undefined
}

/** The exponent of a variable, which is 0 if it does not occur. */
export const exponentOf = (m: Monomial, variable: string): number => {
  for (const power of m) if (power[0] === variable) return power[1]
  return 0
}

/** One variable to a power of 0 or more. */
export const single = (variable: string, exponent: number): Monomial =>
  exponent === 0 ? [] : [[variable, exponent]]

/** Sets the exponent of a variable. */
export const withExponent = (m: Monomial, variable: string, exponent: number): Monomial =>
  times(
    m.filter(([name]) => name !== variable),
    single(variable, exponent),
  )

/** The greatest common divisor. */
export const common = (a: Monomial, b: Monomial): Monomial =>
  a.flatMap(([variable, exponent]) => single(variable, Math.min(exponent, exponentOf(b, variable))))
