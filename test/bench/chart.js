// Draws the comparisons of docs/benchmarks.md into docs/images/benchmarks.svg: node test/bench/chart.js
import { readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const WIDTH = 900
const ROW = 18
const TOP = 52
const WORK_X = 16
const PEER_X = 300
const PLOT = { left: 490, right: 860 }
const [INK, FAINT, WIN, LOSS] = ['#1f2933', '#d9dee3', '#2b7bba', '#d1495b']

const comparison = (line) => {
  const [work, , peer, figure] = line
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.replace(/[*`]/g, '').trim())
  const ratio = Number(figure?.replaceAll(',', ''))
  if (!(ratio > 0)) throw new Error(`This row has no ratio: ${line}`)
  return { work, peer, figure, ratio }
}

// Each table of comparisons, under the title of its section.
const groupsOf = (markdown) =>
  markdown.split(/^#+ /m).flatMap((section) => {
    const table = /^\| Work .*\| +Times as fast +\|\n.*\n((?:\|.*\n)+)/m.exec(section)
    return table ? [{ title: section.split('\n')[0], rows: table[1].trim().split('\n').map(comparison) }] : []
  })

const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y}"${attributes}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`

/** The SVG of a page's comparisons: a bar for each, from 1 on a logarithmic scale. */
export const chart = (markdown) => {
  const groups = groupsOf(markdown)
  const logs = groups.flatMap(({ rows }) => rows.map(({ ratio }) => Math.log10(ratio)))
  const [low, high] = [Math.floor(Math.min(0, ...logs)), Math.ceil(Math.max(1, ...logs))]
  const xOf = (log) => Math.round(PLOT.left + ((log - low) / (high - low)) * (PLOT.right - PLOT.left))

  const bar = ({ work, peer, figure, ratio }, previous, y) => {
    const [from, to] = [xOf(0), xOf(Math.log10(ratio))].sort((a, b) => a - b)
    return [
      ...(work === previous?.work ? [] : [text(WORK_X, y, work)]),
      text(PEER_X, y, peer),
      `<rect x="${from}" y="${y - 10}" width="${to - from}" height="12" fill="${ratio < 1 ? LOSS : WIN}"/>`,
      text(to + 5, y, figure),
    ]
  }

  const bars = []
  let y = TOP
  for (const { title, rows } of groups) {
    bars.push(text(WORK_X, (y += ROW), title, ' font-weight="bold"'))
    rows.forEach((row, i) => bars.push(...bar(row, rows[i - 1], (y += ROW))))
    y += ROW / 2
  }

  const grid = Array.from({ length: high - low + 1 }, (_, i) => low + i).flatMap((log) => [
    `<path d="M${xOf(log)} ${TOP}V${y}" stroke="${log === 0 ? INK : FAINT}"/>`,
    text(xOf(log), TOP - 6, `${Number(`1e${log}`)}×`, ' text-anchor="middle"'),
  ])
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 10}" font-family="sans-serif" font-size="12" fill="${INK}">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(WORK_X, 26, 'Times as fast as each peer', ' font-size="16" font-weight="bold"'),
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n')
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const docs = new URL('../../docs/', import.meta.url)
  const markdown = readFileSync(new URL('benchmarks.md', docs), 'utf8')
  writeFileSync(new URL('images/benchmarks.svg', docs), chart(markdown))
}
