import type { Field, OrderedField } from '../../algebra/Field'

/** An argument and its value. */
export type Point<X, Y> = readonly [x: X, y: Y]

/**
 * Is given the sorted points once. The function that it returns is asked only for an `x` strictly between the
 * points `index` and `index + 1`.
 */
export type Interpolation<X, Y> = (points: ReadonlyArray<Point<X, Y>>) => (x: X, index: number) => Y

/** Each value holds until the next point. The values may be of any type. */
export const step =
  <X, Y>(points: ReadonlyArray<Point<X, Y>>) =>
  (_: X, index: number): Y =>
    points[index][1]

/** The value of the nearest point; of the earlier one in a tie. The values may be of any type. */
export const nearest =
  <X>(F: Pick<OrderedField<X>, 'sub' | 'compare'>) =>
  <Y>(points: ReadonlyArray<Point<X, Y>>) =>
  (x: X, i: number): Y =>
    points[F.compare(F.sub(x, points[i][0]), F.sub(points[i + 1][0], x)) <= 0 ? i : i + 1][1]

const onLine = <A>(F: Field<A>, [x0, y0]: Point<A, A>, [x1, y1]: Point<A, A>, x: A): A =>
  F.add(y0, F.mul(F.div(F.sub(x, x0), F.sub(x1, x0)), F.sub(y1, y0)))

/** Straight lines from point to point. */
export const linear =
  <A>(F: Field<A>): Interpolation<A, A> =>
  (points) =>
  (x, i) =>
    onLine(F, points[i], points[i + 1], x)

/** The one polynomial through all points, by Neville's scheme: O(n²) for each value. */
export const polynomial =
  <A>(F: Field<A>): Interpolation<A, A> =>
  (points) =>
  (x) => {
    const values = points.map(([, y]) => y)
    for (let span = 1; span < points.length; span++)
      for (let i = 0; i + span < points.length; i++)
        values[i] = onLine(F, [points[i][0], values[i]], [points[i + span][0], values[i + 1]], x)
    return values[0]
  }

/** The natural cubic spline, whose second derivative is continuous, and zero at both ends: O(n) once. */
export const cubicSpline =
  <A>(F: Field<A>): Interpolation<A, A> =>
  (points) => {
    const { add, sub, mul, div, zero, one } = F
    const n = points.length - 1
    if (n < 2) return linear(F)(points)
    const [two, three] = [F.fromInteger(2n), F.fromInteger(3n)]
    const widths = points.slice(1).map(([x], i) => sub(x, points[i][0]))
    const rises = points.slice(1).map(([, y], i) => sub(y, points[i][1]))
    const chords = rises.map((rise, i) => div(rise, widths[i]))
    // The slopes at the points solve a tridiagonal system whose diagonal dominates, so it needs no pivoting.
    const [ratios, slopes] = [[div(one, two)], [div(mul(three, chords[0]), two)]]
    for (let i = 1; i <= n; i++) {
      const after = i < n ? div(widths[i - 1], add(widths[i - 1], widths[i])) : zero
      const before = sub(one, after)
      const mean = add(mul(before, chords[i - 1]), i < n ? mul(after, chords[i]) : zero)
      const pivot = sub(two, mul(before, ratios[i - 1]))
      ratios.push(div(after, pivot))
      slopes.push(div(sub(mul(three, mean), mul(before, slopes[i - 1])), pivot))
    }
    for (let i = n - 1; i >= 0; i--) slopes[i] = sub(slopes[i], mul(ratios[i], slopes[i + 1]))
    return (x, i) => {
      const t = div(sub(x, points[i][0]), widths[i])
      const rest = sub(one, t)
      const excess = (slope: A): A => sub(mul(slope, widths[i]), rises[i])
      const bend = sub(mul(rest, excess(slopes[i])), mul(t, excess(slopes[i + 1])))
      return add(points[i][1], mul(t, add(rises[i], mul(rest, bend))))
    }
  }
