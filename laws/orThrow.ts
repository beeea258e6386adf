import type { Either } from '#fp/Either'

/** The result of a call that has no right to fail. Inside a law, the throw fails the law. */
export const orThrow = <A>(either: Either<{ readonly message: string }, A>): A => {
  if (either._tag === 'Left') throw new Error(either.left.message)
  return either.right
}
