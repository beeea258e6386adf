/**
 * Unit text: immutable formats that read and print units, and that you extend with names of your own.
 *
 * @module
 */
export type { UnitFormat } from './text/format'
export { alias, ascii, including, label, unicode } from './text/format'
export { parse } from './text/parse'
export { format, getShow } from './text/show'
export { isValidName } from './text/tokens'
