// Error bounds from the Weierstrass corrections Wᵢ = p(zᵢ) / (lead · ∏(zᵢ − zⱼ)). By Gershgorin's theorem, the
// discs of radius n·|Wᵢ| about the zᵢ hold all roots, and k that are connected hold exactly k.
import type { Complex } from '../../number/cartesian'
import { log2Abs } from '../../number/complexFloat'

/** A disc that holds a root of its own. */
export interface Disc {
  readonly value: Complex<number>
  readonly radius: number
}

// Covers the rounding of the distances, and of thousands of logarithms.
const MARGIN = 1 + 2 ** -16

const distance = (a: Complex<number>, b: Complex<number>): number => {
  const [x, y] = [a.re - b.re, a.im - b.im]
  const square = x * x + y * y
  return square > 1e-290 && square < Infinity ? Math.sqrt(square) : Math.hypot(x, y)
}

const meet = (a: Disc, b: Disc): boolean => distance(a.value, b.value) <= (a.radius + b.radius) * MARGIN

const connectedGroups = (discs: ReadonlyArray<Disc>): Disc[][] => {
  const groups: Disc[][] = []
  for (const [i, first] of discs.entries()) {
    if (groups[i] !== undefined) continue
    const group = (groups[i] = [first])
    for (const member of group)
      discs.forEach((other, j) => {
        if (groups[j] === undefined && meet(member, other)) (groups[j] = group).push(other)
      })
  }
  return groups
}

/** Discs about distinct points, one for each root. `sizes` bounds log₂|p / lead| at the points. */
export const enclose = (points: ReadonlyArray<Complex<number>>, sizes: ReadonlyArray<number>): Disc[] => {
  const corrections = points.map((z, i) => {
    if (sizes[i] === -Infinity) return 0
    const size = points.reduce(
      (rest, w, j) => (j === i ? rest : rest - log2Abs({ re: z.re - w.re, im: z.im - w.im })),
      sizes[i],
    )
    return 2 ** size * MARGIN + Number.MIN_VALUE
  })
  const discs = points.map((value, i) => ({ value, radius: points.length * corrections[i] }))
  return connectedGroups(discs).map((group, i) => {
    const { value, radius } = discs[i]
    if (group.length > 1) {
      const reach = Math.max(...group.map((other) => distance(value, other.value) + other.radius))
      return { value, radius: reach * MARGIN }
    }
    // At a root ζ, the terms Wⱼ / (ζ − zⱼ) add up to −1. The far ones are small, so the near one is not.
    const far = points.reduce(
      (sum, w, j) => (j === i ? sum : sum + corrections[j] / (distance(value, w) - radius)),
      0,
    )
    return { value, radius: far < 0.5 ? Math.min(radius, (corrections[i] * MARGIN) / (1 - far)) : radius }
  })
}

/** For real coefficients: makes roots exactly real or exactly conjugate, wherever the discs prove that they are. */
export const symmetrize = (discs: ReadonlyArray<Disc>): Disc[] =>
  discs.map((disc) => {
    const mirror = ({ value, radius }: Disc): Disc => ({ value: { re: value.re, im: 0 - value.im }, radius })
    const image = mirror(disc)
    const partners = discs.filter((other) => meet(image, other))
    if (partners.length !== 1) return disc
    if (partners[0] === disc) return { ...disc, value: { re: disc.value.re, im: 0 } }
    return disc.value.im < 0 ? mirror(partners[0]) : disc
  })
