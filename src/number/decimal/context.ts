import * as E from '#fp/Either'
import {
  type LimitExceeded,
  limitExceeded,
  type NotAnInteger,
  notAnInteger,
  type OutOfDomain,
  outOfDomain,
} from '../../algebra/errors'
import { MAX_DIGITS } from '../decimalText'

const MODES = ['half-even', 'half-up', 'half-down', 'up', 'down', 'ceiling', 'floor', '05up'] as const

/** The modes of the General Decimal Arithmetic specification. `up` is away from zero and `down` toward it. */
export type RoundingMode = (typeof MODES)[number]

/** How results are rounded. */
export interface Settings {
  /** Significant digits, from 1 to 1,000,000. Defaults to 20. */
  readonly digits?: number
  /** Defaults to `half-even`. */
  readonly rounding?: RoundingMode
}

/** Settings that are complete and known to be valid. */
export type Context = Required<Settings>

/** What can be wrong with settings. */
export type SettingsError = NotAnInteger | OutOfDomain | LimitExceeded

/** Checks settings and fills in the defaults. */
export const toContext = (
  settings: Settings = {},
  mostDigits: number = MAX_DIGITS,
): E.Either<SettingsError, Context> => {
  // A bare number or a misspelt name would otherwise give the default digits without a word.
  if (
    typeof settings !== 'object' ||
    settings === null ||
    Object.keys(settings).some((key) => key !== 'digits' && key !== 'rounding')
  )
    return E.left(outOfDomain('Rounding', 'settings of the form { digits, rounding }'))
  const { digits = 20, rounding = 'half-even' } = settings
  if (!Number.isInteger(digits)) return E.left(notAnInteger('The number of digits', digits))
  if (digits < 1) return E.left(outOfDomain('Rounding', 'at least one digit'))
  if (digits > mostDigits) return E.left(limitExceeded('The number of digits', mostDigits))
  if (!MODES.includes(rounding))
    return E.left(outOfDomain('Rounding', `one of the modes ${MODES.join(', ')}`))
  return E.right({ digits, rounding })
}
