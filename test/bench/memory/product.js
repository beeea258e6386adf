// Prints the memory that one float product of the given order takes, its result included.
import assert from 'node:assert'
import { within } from '../compare.js'
import { floatRows } from '../inputs.js'
import { library, right } from '../library.js'
import { watchMemory } from './watch.js'

const { Float64, Matrix } = library
const n = Number(process.argv[2])

// A few rows, repeated, leave no garbage whose space the product could reuse unseen.
const pattern = floatRows(7, n, 8)
const rows = Array.from({ length: n }, (_, i) => pattern[i % pattern.length])
const [a, b] = [rows, rows].map((input) => right(Matrix.fromRows(input)))

const { result, peak, kept } = await watchMemory(() => right(Matrix.mul(Float64.Field)(a, b)))

const lastRow = rows.map((_, j) => rows[n - 1].reduce((sum, x, k) => sum + x * rows[k][j], 0))
assert(within(1e-12)(lastRow, Matrix.toRows(result)[n - 1]), 'The product is wrong')
// Using the operands here keeps their release from hiding what the product kept.
assert.strictEqual(a.columns, b.rows)
console.log(JSON.stringify({ peak, kept }))
