// Polynomials modulo a prime power. Coefficients have either sign, and sums are reduced only when read.

/** Integer coefficients, lowest first. */
export type Integers = ReadonlyArray<bigint>

/** The representative nearest zero. */
export const balance = (a: bigint, modulus: bigint): bigint => {
  const rest = a % modulus
  return 2n * rest > modulus ? rest - modulus : -2n * rest > modulus ? rest + modulus : rest
}

/** The product of two polynomials with at least one coefficient each. */
export const multiplyModulo = (a: Integers, b: Integers, modulus: bigint): bigint[] => {
  const product: bigint[] = []
  for (let k = 0; k < a.length + b.length - 1; k++) {
    let sum = 0n
    for (let i = Math.max(0, k - b.length + 1); i <= k && i < a.length; i++) sum += a[i] * b[k - i]
    product.push(sum % modulus)
  }
  return product
}

/** Division by a monic polynomial. The remainder keeps any zeros at its end. */
export const divideModulo = (
  a: Integers,
  monic: Integers,
  modulus: bigint,
): readonly [quotient: bigint[], remainder: bigint[]] => {
  const degree = monic.length - 1
  const work = a.slice()
  for (let k = a.length - 1; k >= 0; k--) {
    let sum = work[k]
    for (let i = Math.max(degree, k + 1); i <= k + degree && i < a.length; i++)
      sum -= work[i] * monic[k + degree - i]
    work[k] = sum % modulus
  }
  return [work.slice(degree), work.slice(0, degree)]
}
