import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { compareSolutions } from '../../docs/examples/compare'
import { hilbert, systemOf } from '../../docs/examples/systems'
import { left, right } from '../either'

const system = (banner, body) => systemOf('a.mtx')(`%%MatrixMarket matrix ${banner}\n${body}\n`)
const report = (banner, body) => right(compareSolutions(right(system(banner, body))))

it('shows floats losing digits on the Hilbert matrix', () => {
  const text = right(compareSolutions(right(hilbert(11))))
  // From PARI/GP: matsolve(mathilbert(11), vectorv(11, i, 1)).
  expect(text).toMatch(/x2 +-13\d\d\.\d+ +-1320 +998683\n/)
  expect(text).toMatch(/Floats: .* about [1-6] of 16 digits/)
  expect(text).toMatch(/Residues: +Equal to the rational solution/)
})

it('solves a complex file', () => {
  // 1/(3 + 4i) = (3 − 4i)/25.
  expect(report('array complex general', '1 1\n3 4')).toMatch(/re x1 .* 3\/25 .*\nim x1 .* -4\/25 /)
})

it('says in each arithmetic that a matrix is singular', () => {
  expect(report('array real general', '2 2\n1\n2\n2\n4').match(/: .*singular/gi)).toHaveLength(3)
})

it('solves exactly what is singular in floats', () => {
  const text = report('array real symmetric', '2 2\n1\n1\n1.00000000000000000001')
  expect(text).toMatch(/Floats: .*singular.*\nRationals: +Exact/i)
})

it('skips the exact solve of a large matrix', () => {
  const diagonal = Array.from({ length: 501 }, (_, i) => `${i + 1} ${i + 1} 2`)
  const text = report('coordinate real general', `501 501 501\n${diagonal.join('\n')}`)
  expect(text).toMatch(/x1 +0\.5 +500002\n[^]*and 489 more[^]*Rationals: +Skipped/)
})

it.each([
  ['1 2 0', /1×2; a system needs a square one/],
  ['0 0 0', /nothing to solve/],
  ['1000000000 1000000000 0', /Line 2: .*limit/],
])('refuses the size %s', (size, message) => {
  expect(left(system('coordinate real general', size)).message).toMatch(message)
})

it('fails with the name and line of a bad file, found from where npm was called', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lawful-algebra-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'cut.mtx'), '%%MatrixMarket matrix array real general\n2 2\n1\n')
  const args = ['--import', 'tsx', 'docs/examples/start.ts', 'cut.mtx']
  const run = spawnSync(process.execPath, args, {
    env: { ...process.env, INIT_CWD: folder },
    encoding: 'utf8',
  })
  expect(run).toMatchObject({ status: 1, stdout: '' })
  expect(run.stderr).toContain('cut.mtx: Line 3: The file ends after 1 of its 4 entries.\n')
})

it('prints the current of the circuit in mA, with bounds that hold the true range', () => {
  const run = spawnSync(process.execPath, ['--import', 'tsx', 'docs/examples/start.ts'], { encoding: 'utf8' })
  expect(run.stdout).toContain('Hilbert')
  const [middle, radius] = /I {2}= \((\S+) ± (\S+)\) mA/.exec(run.stdout).slice(1).map(Number)
  // I = U0/(R1 + R2) runs from 27.99/404 to 28.01/396.
  expect(middle - radius).toBeLessThanOrEqual(27990 / 404)
  expect(middle + radius).toBeGreaterThanOrEqual(28010 / 396)
  expect(radius).toBeLessThan(0.8)
})
