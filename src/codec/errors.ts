import { quote, type Tagged } from '../algebra/errors'

/** A piece of JSON did not have the expected form. */
export interface UnexpectedJson extends Tagged<'UnexpectedJson'> {
  readonly expected: string
}

// A message never walks the input, which may be huge, cyclic or hold a bigint.
const describe = (value: unknown): string => {
  if (value === undefined) return 'nothing'
  if (typeof value === 'string') return quote(value)
  if (value === null || typeof value === 'number' || typeof value === 'boolean') return String(value)
  if (Array.isArray(value)) return `an array of length ${value.length}`
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

/** Builds an `UnexpectedJson`; `expected` names the form, as in "an array". */
export const unexpectedJson = (value: unknown, expected: string): UnexpectedJson => ({
  _tag: 'UnexpectedJson',
  expected,
  message: `Expected ${expected}, but found ${describe(value)}.`,
})

/** An index of a sparse vector or row, or a monomial of a polynomial, was given twice. */
export type RepeatedEntry = Tagged<'RepeatedEntry'>

/** Builds a `RepeatedEntry`; `what` starts the sentence. */
export const repeatedEntry = (what: string): RepeatedEntry => ({
  _tag: 'RepeatedEntry',
  message: `${what} is given twice.`,
})
