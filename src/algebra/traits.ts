/** Ways in which a dictionary is typed as a field without being one. Algorithms and laws allow for them. */
export interface Traits {
  /** Values are sets that hold the true result, as intervals are. */
  readonly encloses?: true
  /** Some values that are not zero have no inverse, as among dual numbers. */
  readonly hasNilpotents?: true
}

/** The traits that a type built on this one, such as its complex numbers, takes over. */
export const traitsOf = ({ encloses, hasNilpotents }: Traits): Traits => ({
  ...(encloses && { encloses }),
  ...(hasNilpotents && { hasNilpotents }),
})
