type Count<N, T extends 0[] = []> = T['length'] extends N ? T : Count<N, [...T, 0]>
type Abs<N extends number> = `${N}` extends `-${infer M extends number}` ? M : N
type IsNegative<N extends number> = `${N}` extends `-${string}` ? true : false
type Minus<A, B> =
  Count<A> extends [...Count<B>, ...infer Rest]
    ? Rest['length']
    : Count<B> extends [...Count<A>, ...infer Rest]
      ? Negate<Rest['length']>
      : never
type Plus<A, B> = [...Count<A>, ...Count<B>]['length'] & number
type Repeat<A extends number, T, Total extends number = 0> = T extends [0, ...infer Rest]
  ? Repeat<A, Rest, Add<Total, A>>
  : Total
type Fit<T, Step extends 0[], Steps extends 0[] = []> = T extends []
  ? Steps['length']
  : T extends [...Step, ...infer Rest]
    ? Fit<Rest, Step, [...Steps, 0]>
    : never

/** The negative of an integer literal. */
export type Negate<N extends number> = N extends 0
  ? 0
  : IsNegative<N> extends true
    ? Abs<N>
    : `-${N}` extends `${infer M extends number}`
      ? M
      : never

/** The sum of two integer literals. */
export type Add<A extends number, B extends number> =
  IsNegative<A> extends true
    ? IsNegative<B> extends true
      ? Negate<Plus<Abs<A>, Abs<B>>>
      : Minus<B, Abs<A>>
    : IsNegative<B> extends true
      ? Minus<A, Abs<B>>
      : Plus<A, B>

/** The product of two integer literals. */
export type Multiply<A extends number, B extends number> = Repeat<
  IsNegative<B> extends true ? Negate<A> : A,
  Count<Abs<B>>
>

/** The quotient of an integer literal by a positive one, or `never` if it is a fraction. */
export type Divide<A extends number, B extends number> =
  IsNegative<A> extends true ? Negate<Fit<Count<Abs<A>>, Count<B>>> : Fit<Count<A>, Count<B>>

/** The degrees of a root that the compiler follows. */
export type Degree = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

/** The exponents of a power that the compiler follows: −9 to 9. */
export type Exponent = 0 | Degree | Negate<Degree>
