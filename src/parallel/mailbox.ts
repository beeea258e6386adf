// Hands C += sign·A·B to another thread, which has a workspace of its own.
import { read, write } from '../kernel/block'
import { allocate, type Block, reserve, withWorkspace, type Workspace } from '../kernel/workspace'
import type { Mailbox } from './jobs'
import { sharedFloats, sharedWords } from './memory'

// The header holds the state, and then the rows, columns, depth and sign of the product.
const STATE = 0
const [IDLE, POSTED, CLOSED] = [0, 1, 2]
const CAPACITY = 2 ** 21

/** The blocks C, A and B. */
export type Operands = readonly [Block, Block, Block]

const signal = ({ header }: Mailbox, state: number): void => {
  Atomics.store(header, STATE, state)
  Atomics.notify(header, STATE)
}

const waitWhile = ({ header }: Mailbox, state: number): number => {
  while (Atomics.load(header, STATE) === state) Atomics.wait(header, STATE, state)
  return Atomics.load(header, STATE)
}

const eachInPlace = (operands: Operands, copy: (block: Block, offset: number) => void): void => {
  let offset = 0
  for (const block of operands) {
    copy(block, offset)
    offset += block.rows * block.columns
  }
}

/** An empty mailbox. */
export const createMailbox = (): Mailbox => ({ header: sharedWords(5), values: sharedFloats(CAPACITY) })

/** The most rows of C and A that fit a mailbox beside B. */
export const rowsThatFit = (columns: number, depth: number): number =>
  Math.max(0, Math.floor((CAPACITY - depth * columns) / (columns + depth)))

/** Sets the helper to work. */
export const post = (workspace: Workspace, mailbox: Mailbox, operands: Operands, sign: number): void => {
  const [c, a] = operands
  eachInPlace(operands, (block, offset) => read(workspace, block, mailbox.values, offset))
  mailbox.header.set([c.rows, c.columns, a.columns, sign], STATE + 1)
  signal(mailbox, POSTED)
}

/** Waits for the helper, and writes its result to C. */
export const collect = (workspace: Workspace, mailbox: Mailbox, c: Block): void => {
  waitWhile(mailbox, POSTED)
  write(workspace, c, mailbox.values)
}

/** Lets the helper go. */
export const closeMailbox = (mailbox: Mailbox): void => signal(mailbox, CLOSED)

/** Works out what is posted, until the mailbox is closed. */
export const serve = (mailbox: Mailbox): void => {
  while (waitWhile(mailbox, IDLE) === POSTED) {
    const [, rows, columns, depth, sign] = mailbox.header
    withWorkspace((workspace) => {
      const c = allocate(workspace, rows, columns)
      const a = allocate(workspace, rows, depth)
      const b = allocate(workspace, depth, columns)
      const scratch = reserve(workspace, (columns + 7) * depth)
      eachInPlace([c, a, b], (block, offset) => write(workspace, block, mailbox.values, offset))
      // prettier-ignore
      workspace.primitives.multiplyBlock(
        c.at, c.stride, a.at, a.stride, b.at, b.stride, rows, columns, depth, sign, scratch,
      )
      read(workspace, c, mailbox.values)
    })
    signal(mailbox, IDLE)
  }
}
