// Work that reaches each kind of kernel, and the libraries that we depend on.

const right = (either) => {
  if (either._tag === 'Left') throw new Error(either.left.message)
  return either.right
}

// Whole numbers from -999 to 999, by the Park–Miller generator.
const integers = (count, seed) =>
  Array.from({ length: count }, () => ((seed = (seed * 48271) % 2147483647) % 1999) - 999)

// The text of a float names it exactly, but for the sign of zero.
const exactText = (value) =>
  JSON.stringify(value, (_key, x) =>
    Object.is(x, -0) ? '-0' : ['bigint', 'number'].includes(typeof x) ? `${x}` : x,
  )

/** The result of each piece of work, as text. */
export const answers = (library) => {
  const { Complex, Csv, Float64, Matrix, MatrixXml, Modular, Polynomial, Quantity, Rational, SVD, Units } =
    library
  const F = Float64.Field
  const square = (n, from) =>
    right(Matrix.fromRows(Array.from({ length: n }, (_, i) => integers(n, 7919 * (i + 1) ** 3).map(from))))
  const linear = (field, n, from) => {
    const a = square(n, from)
    return {
      product: Matrix.toRows(right(Matrix.mul(field)(a, a))),
      solution: right(Matrix.solve(field)(a, integers(n, 5).map(from))),
      determinant: right(Matrix.determinant(field)(a)),
    }
  }
  const modular = right(Modular.getField(1000003n))
  const residue = (k) => modular.fromInteger(BigInt(k))
  const polynomial = Polynomial.fromCoefficients(modular)(integers(600, 3).map(residue))
  const small = square(12, (k) => k / 7)
  const results = {
    float: linear(F, 97, (k) => k / 701),
    complex: linear(Complex.getField(F), 41, (k) => Complex.make(k / 701, (k % 13) / 7)),
    rational: linear(Rational.Field, 41, (k) => Rational.fromInteger(BigInt(k))),
    modular: linear(modular, 67, residue),
    polynomial: Polynomial.mul(modular)(polynomial, polynomial),
    singularValues: right(SVD.singularValues(F)(small)),
    quantity: Quantity.to(F)(Units.metre)(Quantity.make(1.1, Units.kilometre)).value,
    csv: Matrix.toRows(right(Csv.parse(F)(right(Csv.format(F)(small))))),
    xml: Matrix.toRows(right(MatrixXml.parse(F)(right(MatrixXml.format(F)(small))))),
  }
  return Object.fromEntries(Object.entries(results).map(([name, result]) => [name, exactText(result)]))
}
