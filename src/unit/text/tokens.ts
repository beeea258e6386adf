/** The digits 0 to 9, raised. */
export const superscripts = '⁰¹²³⁴⁵⁶⁷⁸⁹'

/** One word of a name: any run of characters that the grammar has no use for, with no digit first. */
export const WORD = /(?!\d)[^\s\p{Cc}\p{Cf}·⋅∙•*×/⁄∕.^(){}[\],;+\-−±⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻\\]+/uy

/** The most words in a name. */
export const maxWords = 4

/** Words that raise the unit after them. */
export const powersBefore: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ['square', 2],
  ['sq', 2],
  ['cubic', 3],
  ['cu', 3],
])

/** The match of a sticky pattern at a position. */
export const matchAt = (pattern: RegExp, text: string, position: number): RegExpExecArray | null => {
  pattern.lastIndex = position
  return pattern.exec(text)
}

/** Whether text is printable ASCII. */
export const isAscii = (text: string): boolean => /^[ -~]*$/.test(text)

/** Picks one of each set of look-alike characters. Normal form C does so for the ohm, kelvin and ångström signs. */
export const fold = (name: string): string =>
  isAscii(name)
    ? name
    : name
        .normalize('NFC')
        .replace(/\u03bc/g, '\u00b5')
        .replace(/\u2206/g, '\u0394')
        .replace(/[º˚]/g, '°')
        .replace(/℃/g, '°C')
        .replace(/℉/g, '°F')

/** The value of an integer in plain or raised digits. */
export const integerOf = (text: string): number =>
  Number(
    text.replace(/[^\d+-]/g, (c) =>
      c === '⁻' || c === '−' ? '-' : c === '⁺' ? '+' : String(superscripts.indexOf(c)),
    ),
  )

/** Whether text can be a label or an alias: up to four words, with no operator, bracket or leading digit. */
export const isValidName = (name: string): boolean => {
  const words = name.split(' ')
  return (
    words.length <= maxWords &&
    !powersBefore.has(words[0]) &&
    !['per', 'squared', 'cubed'].includes(words[0]) &&
    words.every((word) => matchAt(WORD, word, 0)?.[0] === word)
  )
}
