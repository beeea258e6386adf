/** The value of an `Either` that must have succeeded. */
export const right = (either) => {
  if (either._tag === 'Left') throw new Error(`Expected a result, got: ${either.left.message}`)
  return either.right
}

/** The error of an `Either` that must have failed. */
export const left = (either) => {
  if (either._tag === 'Right') throw new Error('Expected an error, got a result')
  return either.left
}
