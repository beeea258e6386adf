/** The number `re + im·i`. */
export interface Complex<A> {
  readonly re: A
  readonly im: A
}

/** The number `re + im·i`. */
export const make = <A>(re: A, im: A): Complex<A> => ({ re, im })
