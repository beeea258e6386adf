import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { compare, exactly, inProcess, within } from '../compare.js'
import { floatRows } from '../inputs.js'
import { laplacian } from '../laplacian.js'
import { library, right } from '../library.js'

const { Float64, MatrixMarket, SparseMatrix } = library
const F = Float64.Field

const solve = (side) => async () => {
  const math = await import('mathjs')
  const n = side * side
  const a = right(SparseMatrix.fromTriplets(F)(n, n, laplacian(side)))
  const [b] = floatRows(1, n, 4)
  // The matrix is symmetric, so its rows serve as the compressed columns of mathjs.
  const triplets = SparseMatrix.toTriplets(a)
  const ptr = [0]
  triplets.forEach(([i], p) => (ptr[i + 1] = p + 1))
  const [index, values] = [1, 2].map((part) => triplets.map((triplet) => triplet[part]))
  const theirs = math.SparseMatrix.fromJSON({ values, index, ptr, size: [n, n], datatype: 'number' })
  // Order 1 is its minimum degree on A + Aᵀ.
  const peer = inProcess(
    'mathjs',
    () => math.lusolve(theirs, b, 1, 0.1),
    (x) => x.valueOf().flat(),
  )
  return compare({
    ours: inProcess('ours', () => SparseMatrix.solve(F)(a, b), right),
    peers: [[peer, 8]],
    agree: within(1e-9),
  })
}

const memory = (side, limit) => () => {
  const script = fileURLToPath(new URL('../memory/sparse.js', import.meta.url))
  const peak = Number(execFileSync(process.execPath, [script, `${side}`], { encoding: 'utf8' })) / 1e6
  const text = `peak of the whole process ${peak.toFixed(0)} MB`.padEnd(55) + `target ${limit} MB`
  return [{ text, verdict: peak < limit ? 'met' : 'missed' }]
}

// Ten scattered entries in each row. The answer is the share of them that arrived.
const reading = (name, count) => {
  const n = count / 10
  const lines = floatRows(1, count, 5)[0].map(
    (x, k) => `${(k % n) + 1} ${((k * 7919 + Math.floor(k / n) * 101) % n) + 1} ${x}`,
  )
  const file = Buffer.from(
    `%%MatrixMarket matrix coordinate real general\n${n} ${n} ${count}\n${lines.join('\n')}\n`,
  )
  return inProcess(
    name,
    () => MatrixMarket.parseSparse(F)(file),
    (a) => [SparseMatrix.nonZeroCount(right(a)) / count],
  )
}

export default {
  'solve, Laplacian of a 100×100 grid': solve(100),
  'memory, Laplacian of a 316×316 grid': memory(316, 500),
  'reading a million entries': () =>
    compare({ ours: reading('ours', 1e6), peers: [[reading('a tenth', 1e5), 1 / 12]], agree: exactly }),
}
