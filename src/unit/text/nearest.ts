import * as Prefix from '../Prefix'
import type { Vocabulary } from './vocabulary'

// Edits between two words; a swap of neighbours is one, and a change of case counts for little.
const distance = (a: string, b: string): number => {
  const [x, y] = [a.toLowerCase(), b.toLowerCase()]
  const rows = [Array.from({ length: y.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= x.length; i++) {
    const row = [i]
    for (let j = 1; j <= y.length; j++) {
      const change = x[i - 1] !== y[j - 1] ? 1 : a[i - 1] !== b[j - 1] ? 0.125 : 0
      const swap =
        i > 1 && j > 1 && x[i - 1] === y[j - 2] && x[i - 2] === y[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity
      row.push(Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + change, swap))
    }
    rows.push(row)
  }
  return rows[x.length][y.length]
}

/** Up to three known names that are closest to an unknown one. */
export const nearest = ({ entries, find }: Vocabulary, name: string): ReadonlyArray<string> => {
  const reach = name.length < 6 ? 1.25 : 2.25
  const lower = name.toLowerCase()
  const prefixes = [...Prefix.metric, ...Prefix.binary]
    .flatMap((p) => [p.symbol, p.name])
    .filter((p) => lower.startsWith(p.toLowerCase()))
  const known = [...entries.keys()]
  const ranked = ['', ...prefixes]
    .flatMap((p) =>
      known.filter((rest) => Math.abs(p.length + rest.length - name.length) < reach).map((rest) => p + rest),
    )
    .map((candidate) => ({ candidate, edits: distance(name, candidate) }))
    .filter(({ candidate, edits }) => edits <= reach && edits < name.length && find(candidate) !== undefined)
    .sort((a, b) => a.edits - b.edits)
  return [
    ...new Set(ranked.filter(({ edits }) => edits < ranked[0].edits + 0.5).map(({ candidate }) => candidate)),
  ].slice(0, 3)
}
