/** What a built-in dictionary is, so that a function can choose a tuned path for it. */
export type Builtin =
  | { readonly kind: 'Float64' | 'Integer' | 'Rational' | 'Interval' | 'Ball' }
  | { readonly kind: 'Modular'; readonly modulus: bigint; readonly prime: boolean }
  | { readonly kind: 'Complex'; readonly base: Builtin | undefined }
  | { readonly kind: 'Dual'; readonly parts: object }

// A registered symbol is the same in the ESM and the CJS build.
const key: unique symbol = Symbol.for('lawful-algebra/builtin')

interface Marked {
  readonly [key]?: { readonly builtin: Builtin; readonly owner: object }
}

/** Marks and freezes a dictionary. A copy of it, whose operations may differ, does not count as marked. */
export const markBuiltin = <D extends object>(builtin: Builtin, dictionary: D): D =>
  Object.freeze(Object.defineProperty(dictionary, key, { value: { builtin, owner: dictionary } }))

/** What the dictionary is, if it is a built-in one. */
export const builtinOf = (dictionary: object): Builtin | undefined => {
  const mark = (dictionary as Marked)[key]
  return mark !== undefined && mark.owner === dictionary ? mark.builtin : undefined
}
