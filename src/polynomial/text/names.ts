/** The pattern of a name that needs no quotes: a letter or `_`, then also digits, marks and subscripts. */
export const NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{Nd}_₀-₉]*`

/** The digits 0 to 9, raised. */
export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹'

/** Whether a name is how floats print what is no number. As a variable, it stands in quotes. */
export const isNonFinite = (name: string): boolean => name === 'Infinity' || name === 'NaN'
