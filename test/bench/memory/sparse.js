// Prints the peak memory of a whole process that builds and solves the Laplacian of a grid of the given side.
import assert from 'node:assert'
import { within } from '../compare.js'
import { laplacian } from '../laplacian.js'
import { library, right } from '../library.js'

const { Float64, SparseMatrix } = library
const side = Number(process.argv[2])
const a = right(SparseMatrix.fromTriplets(Float64.Field)(side ** 2, side ** 2, laplacian(side)))
const b = new Array(a.rows).fill(1)
const x = right(SparseMatrix.solve(Float64.Field)(a, b))
assert(within(1e-9)(b, right(SparseMatrix.mulVector(Float64.Field)(a, x))), 'The solution is wrong')
console.log(1024 * process.resourceUsage().maxRSS)
