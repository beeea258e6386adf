/** The parts of `1.5 ± 0.01`, `300 +/- 1%` or `(7.0 ± 0.2)e-3`, still as text. */
export interface PlusMinus {
  readonly middle: string
  /** `0` if there is none. It may end in `%`. */
  readonly radius: string
  /** The power of ten that multiplies both, as a number such as `1e-3`. */
  readonly scale: string
}

/** Splits tidied text into its parts; there are none if it has two radii or a negative one. */
export const splitPlusMinus = (text: string): PlusMinus | undefined => {
  const [, inner = text, power = 'e0'] = /^\(([^()]*)\)(e[+-]?\d+)?$/i.exec(text) ?? []
  const [middle, radius = '0', extra] = inner.split(/±|\+\/?-/, 3).map((part) => part.trim())
  return extra !== undefined || radius.startsWith('-') ? undefined : { middle, radius, scale: `1${power}` }
}
