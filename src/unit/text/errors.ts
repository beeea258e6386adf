import { type LimitExceeded, type ParseError, quote, type Tagged } from '../../algebra/errors'
import type { WrongDimension } from '../model/errors'
import type { Unit } from '../model/unit'

/** A name is not in the format. `position` counts from 0, and `suggestions` holds the nearest known names. */
export interface UnknownUnit extends Tagged<'UnknownUnit'> {
  readonly text: string
  readonly name: string
  readonly position: number
  readonly suggestions: ReadonlyArray<string>
}

/** Text has several meanings; `readings` spells each one plainly. */
export interface AmbiguousUnit extends Tagged<'AmbiguousUnit'> {
  readonly text: string
  readonly readings: ReadonlyArray<string>
}

/** A format has no text that reads back as this unit. */
export interface UnwritableUnit extends Tagged<'UnwritableUnit'> {
  readonly unit: Unit
}

/** Why text is not a unit. */
export type UnitTextError = UnknownUnit | AmbiguousUnit | ParseError | LimitExceeded | WrongDimension

/** Builds an `UnknownUnit`. */
export const unknownUnit = (
  text: string,
  name: string,
  position: number,
  suggestions: ReadonlyArray<string>,
): UnknownUnit => {
  const advice = suggestions.length === 0 ? '' : ` Did you mean ${suggestions.map(quote).join(' or ')}?`
  const message = `Unknown unit ${quote(name)} at position ${position} of ${quote(text)}.${advice}`
  return { _tag: 'UnknownUnit', text, name, position, suggestions, message }
}

/** Builds an `AmbiguousUnit`. */
export const ambiguousUnit = (text: string, readings: ReadonlyArray<string>): AmbiguousUnit => ({
  _tag: 'AmbiguousUnit',
  text,
  readings,
  message: `The unit ${quote(text)} is ambiguous. Write ${readings.map(quote).join(' or ')}.`,
})
