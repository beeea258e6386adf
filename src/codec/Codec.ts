/**
 * io-ts codecs between the library's values and plain JSON. Each one is also a Standard Schema.
 *
 * @module
 */
export { type Codec, type Issue, issues, refine, standard, type StandardSchema } from './schema'
export { Float64, type FloatJson } from './float'
