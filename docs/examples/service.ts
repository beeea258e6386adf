// A web service with quantities in its paths, queries and bodies. To run it: npx tsx docs/examples/service.ts
import { pathToFileURL } from 'node:url'
import { serve } from '@hono/node-server'
import { sValidator } from '@hono/standard-validator'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { Hono } from 'hono'
import * as t from 'io-ts'
import { Codec, Constraint, Dimension, Float64, Quantity, Unit, UnitFormat, Units } from 'lawful-algebra'

// A mistake in the settings stops the service as it starts, and not at some later request.
const orStop = <A>(result: E.Either<{ readonly message: string }, A>): A => {
  if (E.isLeft(result)) throw new Error(result.left.message)
  return result.right
}

const F = Float64.Field
const object = <P extends t.Props>(fields: P) => Codec.standard(t.strict(fields))

const expected = Units.celsius
const plausible = orStop(
  Constraint.range(F)('-150oC', '1000oC', { expected, minInclusive: false, maxInclusive: false }),
)
const Temperature = Codec.quantity(F)(Codec.Float64, { expected, constraints: [plausible] })

const Air = object({
  airTemperature: Temperature,
  airPressure: Codec.quantity(F)(Codec.Float64, {
    expected: Dimension.Pressure,
    constraints: [orStop(Constraint.min(F)('0 Pa', { inclusive: false }))],
  }),
  relativeHumidity: Codec.quantity(F)(Codec.Float64, {
    expected: Units.percent,
    constraints: [orStop(Constraint.range(F)('0 %', '100 %'))],
  }),
})

// A unit of our own: a point of the compass.
const compassPoint = pipe(Units.revolution, Unit.scale('1/32'), orStop, Unit.alternate('cpt'))
const units = pipe(UnitFormat.unicode, UnitFormat.including(compassPoint))
const Angle = Codec.quantity(F)(Codec.Float64, { expected: Dimension.Angle, units })

export const app = new Hono()
  .get('/temperatures/:temperature', sValidator('param', object({ temperature: Temperature })), (c) =>
    c.json(Temperature.encode(c.req.valid('param').temperature)),
  )
  .post('/temperatures', sValidator('json', Temperature), (c) =>
    c.json(Temperature.encode(c.req.valid('json'))),
  )
  .get(
    '/convert',
    sValidator('query', object({ temperature: Temperature, to: Codec.unit({ expected }) })),
    (c) => {
      const { temperature, to } = c.req.valid('query')
      return c.json(Temperature.encode(Quantity.to(F)(to)(temperature)))
    },
  )
  .post('/air', sValidator('json', Air), (c) => c.json(Air.encode(c.req.valid('json'))))
  .get('/angles/:angle', sValidator('param', object({ angle: Angle })), (c) =>
    c.json(Angle.encode(Quantity.to(F)(Units.degree)(c.req.valid('param').angle))),
  )
  .post('/angles', sValidator('json', Angle), (c) =>
    c.json(Angle.encode(Quantity.to(F)(compassPoint)(c.req.valid('json')))),
  )

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href)
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 3000 }, ({ port }) =>
    console.log(`Try http://127.0.0.1:${port}/temperatures/20.5C`),
  )
