import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { decode, MAX_FILE_SIZE } from '../../src/format/decode'
import { left, right } from '../either'

const text = '% café, 5 €\n'
const utf16 = (s) => Buffer.from(s, 'utf16le')

it.each([
  ['text with a mark', `\ufeff${text}`],
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
  ['UTF-16LE', utf16(text)],
  ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
  ['UTF-16BE', utf16(text).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
  ['Windows-1252', Buffer.from('% caf\xe9, 5 \x80\n', 'latin1')],
])('decodes %s', (_, input) => {
  expect(right(decode(input))).toBe(text)
})

it('keeps to a UTF-8 mark when a byte is damaged', () => {
  expect(right(decode(Uint8Array.of(0xef, 0xbb, 0xbf, 0x25, 0xe9)))).toBe('%\ufffd')
})

it('names an archive', () => {
  expect(left(decode(gzipSync(text))).message).toMatch(/gzip archive/)
})

it('refuses a file past the limit', () => {
  expect(left(decode(new ArrayBuffer(MAX_FILE_SIZE + 1)))).toMatchObject({ _tag: 'LimitExceeded' })
})
