import { expect, it } from 'vitest'
import { load, read } from '../../src/kernel/block'
import { MAX_SHORT_COLUMNS, shortMultiplier } from '../../src/kernel/short'
import { allocate, withWorkspace } from '../../src/kernel/workspace'

const prime = 8388593
// Both limbs of this residue are as large as they get.
const extreme = -(2 ** 22) + 2048

it.each([1, 15, 17, MAX_SHORT_COLUMNS])('multiplies the largest residues exactly in rows of %i', (n) => {
  const product = (entry, modulus) =>
    withWorkspace((workspace) => {
      const a = load(workspace, 1, n, Array(n).fill(entry))
      const [x, y] = [load(workspace, n, 1, Array(n).fill(extreme)), allocate(workspace, 1, 1)]
      shortMultiplier(workspace, a, modulus)(y.at, x.at)
      return BigInt(read(workspace, y)[0])
    })
  expect(product(65535)).toBe(BigInt(n) * 65535n * BigInt(extreme))
  expect((product(extreme, prime) - BigInt(n) * BigInt(extreme) ** 2n) % BigInt(prime)).toBe(0n)
})
