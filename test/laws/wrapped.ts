import * as O from 'fp-ts/lib/Option.js'
import { Field } from 'lawful-algebra'

/** An enclosure type whose values the laws do not know, so that they see it only through its dictionary. */
export const wrapped = (R) => {
  const wrap = (set) => ({ set })
  const reading =
    (name) =>
    (...values) =>
      R[name](...values.map(({ set }) => set))
  const closed =
    (name) =>
    (...values) =>
      wrap(reading(name)(...values))
  const members = (names, lift) => Object.fromEntries(names.map((name) => [name, lift(name)]))
  return {
    ...Field.make({
      ...members(['add', 'sub', 'mul', 'div', 'center', 'hull'], closed),
      ...members(['equals', 'log2Abs', 'isInterior', 'toBounds'], reading),
      zero: wrap(R.zero),
      one: wrap(R.one),
      exact: false,
    }),
    encloses: true,
    tryInverse: ({ set }) => O.map(wrap)(R.tryInverse(set)),
    fromBounds: (bounds) => O.map(wrap)(R.fromBounds(bounds)),
  }
}
