import type { Tagged } from '../algebra/errors'
export type { FractionalExponent, IncompatibleUnits, PointAsDifference, WrongDimension } from './model/errors'

/** A converter does more than scale and shift. */
export type NotAffine = Tagged<'NotAffine'>
export type { AmbiguousUnit, UnitTextError, UnknownUnit, UnwritableUnit } from './text/errors'
