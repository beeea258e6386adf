// Functions cannot cross threads, so a built-in dictionary is sent by name and found again.
import { type Builtin, builtinOf } from '../algebra/builtin'
import { orThrow } from '../algebra/orThrow'
import * as Complex from '../number/Complex'
import * as Float64 from '../number/Float64'
import * as Integer from '../number/Integer'
import * as Modular from '../number/Modular'
import * as Rational from '../number/Rational'

/** A dictionary that a thread can rebuild. `Complex` stands for complex floats. */
export type Portable =
  { readonly kind: 'Float64' | 'Integer' | 'Rational' | 'Complex' } | Extract<Builtin, { kind: 'Modular' }>

/** The name of a dictionary, if a thread can rebuild it. */
export const portableOf = (R: object): Portable | undefined => {
  const builtin = builtinOf(R)
  switch (builtin?.kind) {
    case 'Float64':
    case 'Integer':
    case 'Rational':
      return { kind: builtin.kind }
    case 'Complex':
      return builtin.base?.kind === 'Float64' ? { kind: 'Complex' } : undefined
    case 'Modular':
      return builtin
    default:
      return undefined
  }
}

/** The dictionary of a name. */
export const dictionaryOf = (portable: Portable): unknown => {
  switch (portable.kind) {
    case 'Float64':
      return Float64.Field
    case 'Integer':
      return Integer.EuclideanRing
    case 'Rational':
      return Rational.Field
    case 'Complex':
      return Complex.getField(Float64.Field)
    case 'Modular':
      return portable.prime
        ? orThrow(Modular.getField(portable.modulus))
        : orThrow(Modular.getRing(portable.modulus))
  }
}
