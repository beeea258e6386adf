import * as ml from 'ml-matrix'
import * as np from 'numpy-ts'
import { compare, inProcess, within } from '../compare.js'
import { floatRows } from '../inputs.js'
import { library, right } from '../library.js'

const { Float64, Matrix } = library

// numpy-ts keeps arrays in a WebAssembly heap, and slows down if that fills up.
const numpy = (run) =>
  inProcess(
    'numpy-ts',
    run,
    (result) => result.toArray().flat(),
    (result) => result.dispose(),
  )

const mlMatrix = (run) => inProcess('ml-matrix', run, (result) => result.to1DArray())

const withNumpyArrays = (inputs, use) => {
  const arrays = inputs.map((input) => np.array(input))
  const lines = use(...arrays)
  for (const array of arrays) array.dispose()
  return lines
}

const product = (n, targets) => () => {
  const inputs = [floatRows(n, n, 1), floatRows(n, n, 2)]
  const [a, b] = inputs.map((rows) => right(Matrix.fromRows(rows)))
  const [mlA, mlB] = inputs.map((rows) => new ml.Matrix(rows))
  return withNumpyArrays(inputs, (npA, npB) =>
    compare({
      ours: inProcess(
        'ours',
        () => Matrix.mul(Float64.Field)(a, b),
        (c) => Matrix.toRows(right(c)).flat(),
      ),
      peers: [
        [numpy(() => np.matmul(npA, npB)), targets.numpy],
        [mlMatrix(() => mlA.mmul(mlB)), targets.ml],
      ],
      agree: within(1e-12),
    }),
  )
}

const solve = (n, targets) => () => {
  const rows = floatRows(n, n, 3)
  const [b] = floatRows(1, n, 4)
  const a = right(Matrix.fromRows(rows))
  const [mlA, mlB] = [new ml.Matrix(rows), ml.Matrix.columnVector(b)]
  return withNumpyArrays([rows, b], (npA, npB) =>
    compare({
      ours: inProcess('ours', () => Matrix.solve(Float64.Field)(a, b), right),
      peers: [
        [numpy(() => np.linalg.solve(npA, npB)), targets.numpy],
        [mlMatrix(() => ml.solve(mlA, mlB)), targets.ml],
      ],
      agree: within(1e-8),
    }),
  )
}

export default {
  'product, n = 1024': product(1024, { numpy: 1.5, ml: 25 }),
  'solve, n = 1024': solve(1024, { numpy: 2 }),
  'product, 4x4': product(4, { ml: 1 }),
  'solve, 4x4': solve(4, { ml: 1 }),
}
