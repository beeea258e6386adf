import { once } from 'node:events'
import { serve } from '@hono/node-server'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { app } from '../../docs/examples/service'

let server
beforeAll(async () => {
  server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 })
  await once(server, 'listening')
})
afterAll(() => new Promise((done) => server.close(done)))

const send = (path, init?) => fetch(`http://127.0.0.1:${server.address().port}${path}`, init)
const post = (body) => ({ method: 'POST', headers: { 'content-type': 'application/json' }, body })
const call = async (path, json) => {
  const response = await send(path, json === undefined ? {} : post(JSON.stringify(json)))
  return [response.status, await response.json()]
}

const q = (value, unit) => ({ value, unit })
const air = { airTemperature: q(20.5, '°C'), airPressure: q(101325, 'Pa'), relativeHumidity: q(55, '%') }

it.each([
  ['/temperatures/20.5C', undefined, q(20.5, '°C')],
  ['/temperatures/20.0oC', undefined, q(20, '°C')],
  ['/temperatures/68%20%C2%B0F', undefined, q(68, '°F')],
  ['/temperatures', q(10.5, 'oC'), q(10.5, '°C')],
  ['/convert?temperature=293.65K&to=F', undefined, q(68.9, '°F')],
  ['/air', air, air],
  ['/angles/1rev', undefined, q(360, '°')],
  ['/angles/8cpt', undefined, q(90, '°')],
  ['/angles', q(45, 'deg'), q(4, 'cpt')],
  ['/angles', q(3, 'cpt'), q(3, 'cpt')],
])('answers %s', async (path, body, answer) => {
  expect(await call(path, body)).toEqual([200, answer])
})

it.each([
  ['/temperatures/20kg', undefined, [[['temperature'], 'Expected a unit of']]],
  [
    '/temperatures/-150oC',
    undefined,
    [[['temperature'], 'more than -150 °C and less than 1000 °C, but is -150 °C']],
  ],
  ['/temperatures/NaN', undefined, [[['temperature'], 'but is NaN °C']]],
  [
    '/convert?temperature=1273.15K',
    undefined,
    [
      [['temperature'], 'but is 1273.15 K'],
      [['to'], 'found nothing'],
    ],
  ],
  ['/temperatures', null, [[[], 'an object with value and unit']]],
  [
    '/air',
    { ...air, airPressure: q(1, 'Pascall'), relativeHumidity: q(101, '%') },
    [
      [['airPressure', 'unit'], 'Unknown unit "Pascall"'],
      [['relativeHumidity'], 'at most 100 %'],
    ],
  ],
])('gives a 400 with paths and messages for %s', async (path, body, issues) => {
  expect(await call(path, body)).toMatchObject([
    400,
    { error: issues.map(([path, words]) => ({ path, message: expect.stringContaining(words) })) },
  ])
})

it('gives a 400 for a body that is not JSON', async () => {
  expect((await send('/air', post('{"airTemperature":'))).status).toBe(400)
})
