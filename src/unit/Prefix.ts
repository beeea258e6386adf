/**
 * The 24 SI prefixes and the 8 binary ones. Put one on a unit with `Unit.prefix`.
 *
 * @module
 */

/** A multiple of a unit by `base` to the power `exponent`. */
export interface Prefix {
  readonly name: string
  readonly symbol: string
  readonly base: 10 | 2
  readonly exponent: number
}

/** 10³⁰. */
export const quetta: Prefix = { name: 'quetta', symbol: 'Q', base: 10, exponent: 30 }
/** 10²⁷. */
export const ronna: Prefix = { name: 'ronna', symbol: 'R', base: 10, exponent: 27 }
/** 10²⁴. */
export const yotta: Prefix = { name: 'yotta', symbol: 'Y', base: 10, exponent: 24 }
/** 10²¹. */
export const zetta: Prefix = { name: 'zetta', symbol: 'Z', base: 10, exponent: 21 }
/** 10¹⁸. */
export const exa: Prefix = { name: 'exa', symbol: 'E', base: 10, exponent: 18 }
/** 10¹⁵. */
export const peta: Prefix = { name: 'peta', symbol: 'P', base: 10, exponent: 15 }
/** 10¹². */
export const tera: Prefix = { name: 'tera', symbol: 'T', base: 10, exponent: 12 }
/** 10⁹. */
export const giga: Prefix = { name: 'giga', symbol: 'G', base: 10, exponent: 9 }
/** 10⁶. */
export const mega: Prefix = { name: 'mega', symbol: 'M', base: 10, exponent: 6 }
/** 10³. */
export const kilo: Prefix = { name: 'kilo', symbol: 'k', base: 10, exponent: 3 }
/** 10². */
export const hecto: Prefix = { name: 'hecto', symbol: 'h', base: 10, exponent: 2 }
/** 10¹. */
export const deca: Prefix = { name: 'deca', symbol: 'da', base: 10, exponent: 1 }
/** 10⁻¹. */
export const deci: Prefix = { name: 'deci', symbol: 'd', base: 10, exponent: -1 }
/** 10⁻². */
export const centi: Prefix = { name: 'centi', symbol: 'c', base: 10, exponent: -2 }
/** 10⁻³. */
export const milli: Prefix = { name: 'milli', symbol: 'm', base: 10, exponent: -3 }
/** 10⁻⁶. */
export const micro: Prefix = { name: 'micro', symbol: 'µ', base: 10, exponent: -6 }
/** 10⁻⁹. */
export const nano: Prefix = { name: 'nano', symbol: 'n', base: 10, exponent: -9 }
/** 10⁻¹². */
export const pico: Prefix = { name: 'pico', symbol: 'p', base: 10, exponent: -12 }
/** 10⁻¹⁵. */
export const femto: Prefix = { name: 'femto', symbol: 'f', base: 10, exponent: -15 }
/** 10⁻¹⁸. */
export const atto: Prefix = { name: 'atto', symbol: 'a', base: 10, exponent: -18 }
/** 10⁻²¹. */
export const zepto: Prefix = { name: 'zepto', symbol: 'z', base: 10, exponent: -21 }
/** 10⁻²⁴. */
export const yocto: Prefix = { name: 'yocto', symbol: 'y', base: 10, exponent: -24 }
/** 10⁻²⁷. */
export const ronto: Prefix = { name: 'ronto', symbol: 'r', base: 10, exponent: -27 }
/** 10⁻³⁰. */
export const quecto: Prefix = { name: 'quecto', symbol: 'q', base: 10, exponent: -30 }

/** The SI prefixes, largest first. */
export const metric: ReadonlyArray<Prefix> = [
  quetta,
  ronna,
  yotta,
  zetta,
  exa,
  peta,
  tera,
  giga,
  mega,
  kilo,
  hecto,
  deca,
  deci,
  centi,
  milli,
  micro,
  nano,
  pico,
  femto,
  atto,
  zepto,
  yocto,
  ronto,
  quecto,
]

/** 2⁸⁰. */
export const yobi: Prefix = { name: 'yobi', symbol: 'Yi', base: 2, exponent: 80 }
/** 2⁷⁰. */
export const zebi: Prefix = { name: 'zebi', symbol: 'Zi', base: 2, exponent: 70 }
/** 2⁶⁰. */
export const exbi: Prefix = { name: 'exbi', symbol: 'Ei', base: 2, exponent: 60 }
/** 2⁵⁰. */
export const pebi: Prefix = { name: 'pebi', symbol: 'Pi', base: 2, exponent: 50 }
/** 2⁴⁰. */
export const tebi: Prefix = { name: 'tebi', symbol: 'Ti', base: 2, exponent: 40 }
/** 2³⁰. */
export const gibi: Prefix = { name: 'gibi', symbol: 'Gi', base: 2, exponent: 30 }
/** 2²⁰. */
export const mebi: Prefix = { name: 'mebi', symbol: 'Mi', base: 2, exponent: 20 }
/** 2¹⁰. */
export const kibi: Prefix = { name: 'kibi', symbol: 'Ki', base: 2, exponent: 10 }

/** The binary prefixes, largest first. */
export const binary: ReadonlyArray<Prefix> = [yobi, zebi, exbi, pebi, tebi, gibi, mebi, kibi]
