// A battery and two resistors in series, each with a tolerance. The unknowns are two voltages and the current:
//
//    U1 + U2          = U0
//   −U1      + R1 · I = 0
//        −U2 + R2 · I = 0
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { Interval, Matrix, Quantity, QuantitySystem, Unit, Units } from 'lawful-algebra'
import type { Failure } from './systems'

const F = Interval.Field
const GIVEN = { U0: '28 ± 0.01 V', R1: '100 Ω ± 1%', R2: '300 Ω ± 1%' }

const [one, minusOne, zero] = [F.one, F.neg(F.one), F.zero].map((value) => Quantity.make(value, Unit.one))
const { show } = Quantity.getShow({ show: Interval.format })

/** Solves the circuit, with bounds that hold for every part within its tolerance. */
export const solveCircuit = (): E.Either<Failure, string> =>
  pipe(
    [GIVEN.U0, GIVEN.R1, GIVEN.R2],
    E.traverseArray(Quantity.parse(F)),
    E.flatMap(([u0, r1, r2]) =>
      pipe(
        Matrix.fromRows<Quantity.Quantity<Interval.Interval>>([
          [one, one, zero],
          [minusOne, zero, r1],
          [zero, minusOne, r2],
        ]),
        E.flatMap((a) =>
          QuantitySystem.solveIn(F)([Units.volt, Units.volt, Units.milliampere])(a, [u0, zero, zero]),
        ),
      ),
    ),
    E.map(([u1, u2, current]) =>
      [
        `A battery of ${GIVEN.U0} drives ${GIVEN.R1} and ${GIVEN.R2} in series. Proved bounds:`,
        '',
        `U1 = ${show(u1)}`,
        `U2 = ${show(u2)}`,
        `I  = ${show(current)}`,
      ].join('\n'),
    ),
  )
