import { gcd } from './gcd'

/** A fraction in lowest terms with a positive denominator. Build one with `Rational.make` or `Rational.parse`. */
export interface Rational {
  readonly numerator: bigint
  readonly denominator: bigint
  /** Exists only in the type, so that an object literal does not pass for a fraction in lowest terms. */
  readonly _brand: 'Rational'
}

/** Wraps coprime parts with a positive denominator, unchecked. */
export const reduced = (numerator: bigint, denominator: bigint): Rational =>
  ({ numerator, denominator }) as Rational

/** Brings parts with a non-zero denominator to lowest terms. */
export const normalize = (numerator: bigint, denominator: bigint): Rational => {
  const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator)
  return common === 1n ? reduced(numerator, denominator) : reduced(numerator / common, denominator / common)
}

const cancel = (n: bigint, common: bigint): bigint => (common === 1n ? n : n / common)

/** The sum. Only a factor that the denominators share can cancel, which keeps both gcds short. */
export const add = (a: Rational, b: Rational): Rational => {
  if (a.denominator === 1n && b.denominator === 1n) return reduced(a.numerator + b.numerator, 1n)
  const shared = gcd(a.denominator, b.denominator)
  const ownOfA = cancel(a.denominator, shared)
  const total = a.numerator * cancel(b.denominator, shared) + b.numerator * ownOfA
  const common = shared === 1n ? 1n : gcd(total, shared)
  const rest = cancel(b.denominator, common)
  return reduced(cancel(total, common), rest === shared ? a.denominator : ownOfA * rest)
}

/** The negative. */
export const neg = (a: Rational): Rational => reduced(-a.numerator, a.denominator)

/** The product, cancelled crosswise before it is multiplied out. */
export const mul = (a: Rational, b: Rational): Rational => {
  const first = b.denominator === 1n ? 1n : gcd(a.numerator, b.denominator)
  const second = a.denominator === 1n ? 1n : gcd(b.numerator, a.denominator)
  return reduced(
    cancel(a.numerator, first) * cancel(b.numerator, second),
    cancel(a.denominator, second) * cancel(b.denominator, first),
  )
}

/** The inverse. It throws a `RangeError` on zero. */
export const inverse = ({ numerator, denominator }: Rational): Rational => {
  if (numerator === 0n) throw new RangeError('Division by zero')
  return numerator < 0n ? reduced(-denominator, -numerator) : reduced(denominator, numerator)
}

/** The integer nearest to `n / d` for `d > 0`, with ties to even. */
export const nearestInteger = (n: bigint, d: bigint): bigint => {
  if (n < 0n) return -nearestInteger(-n, d)
  const quotient = n / d
  const twiceRest = 2n * (n - quotient * d)
  return twiceRest > d || (twiceRest === d && (quotient & 1n) === 1n) ? quotient + 1n : quotient
}
