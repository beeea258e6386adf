import { readFileSync } from 'node:fs'
import { expect, it, vi } from 'vitest'

it('draws the picture in the docs', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  await import('../../docs/examples/polyhedra')
  const [[svg]] = log.mock.calls
  log.mockRestore()
  expect(svg.match(/\d+(?= vertices| edges| faces)/g).join(' ')).toBe('12 30 20 20 30 12 60 90 32 30 60 32')
  expect(`${svg}\n`).toBe(readFileSync('docs/images/polyhedra.svg', 'utf8'))
})
