/**
 * The catalogue: SI, the units used with it, and the technical, US and imperial ones, each from its definition.
 * Build any other with `Unit.prefix`, `Unit.mul` and `Unit.div`, or read it with `Unit.parse`.
 *
 * @module
 */
export * from './catalogue/si'
export * from './catalogue/accepted'
export * from './catalogue/multiples'
export * from './catalogue/technical'
export * from './catalogue/customary'
export * from './catalogue/capacity'
