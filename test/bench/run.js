// Runs every benchmark in suites/, or those whose "suite: name" holds one of the arguments.
// A suite's default export maps names to functions that give lines of `{ text, verdict }`.
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'

const folder = new URL('suites/', import.meta.url)
const filters = process.argv.slice(2).map((filter) => filter.toLowerCase())
const isChosen = (title) => filters.length === 0 || filters.some((f) => title.toLowerCase().includes(f))

const linesOf = async (benchmark) => {
  try {
    return await benchmark()
  } catch (error) {
    return [{ text: error.stack, verdict: 'FAILED' }]
  }
}

console.log(
  `Node ${process.version}, ${cpus()[0]?.model ?? process.arch}, one thread unless a row says otherwise, best of several runs`,
)

const counts = new Map()
for (const file of readdirSync(folder).sort()) {
  const { default: suite } = await import(new URL(file, folder).href)
  for (const [name, benchmark] of Object.entries(suite)) {
    const title = `${file.replace(/\.js$/, '')}: ${name}`
    if (!isChosen(title)) continue
    console.log(`\n${title}`)
    for (const { text, verdict } of await linesOf(benchmark)) {
      console.log(`  ${text.padEnd(70)} ${verdict}`)
      counts.set(verdict, (counts.get(verdict) ?? 0) + 1)
    }
  }
}

const summary = [...counts].map(([verdict, count]) => `${count} ${verdict}`).join(', ')
console.log(`\n${summary || `No benchmark matches "${filters.join('" or "')}".`}`)
// A missed target may be a busy machine; a wrong answer never is.
if (counts.size === 0 || counts.has('FAILED') || counts.has('ANSWERS DIFFER')) process.exitCode = 1
