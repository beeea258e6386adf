import type { Either } from '#fp/Either'
import type { Option } from '#fp/Option'
import type { LimitExceeded, NotRepresentable, ParseError } from './errors'

/**
 * Decimal text such as `-1.25e-3`, as files hold it. Readers derive `fromDecimal` for a ring that lacks it.
 *
 * Law: `fromDecimal` reads what `toDecimal` writes as an equal value.
 */
export interface DecimalText<A> {
  /** Exact types read the value that the text spells; others round it once. */
  readonly fromDecimal: (text: string) => Either<ParseError | LimitExceeded | NotRepresentable, A>
  /** None for a value that no decimal spells, such as one third or NaN. */
  readonly toDecimal: (a: A) => Option<string>
}
