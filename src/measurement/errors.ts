import type { Tagged } from '../algebra/errors'

/** A statistic was asked of no values, or a sample variance of one. */
export type NoData = Tagged<'NoData'>

/** The samples of a continuous metric hold for no time. */
export type NoTimeCovered = Tagged<'NoTimeCovered'>

/** A sample is older than the one before it. */
export type OutOfOrder = Tagged<'OutOfOrder'>

/** Two summaries differ in their unit or their scope. */
export type DifferentMetrics = Tagged<'DifferentMetrics'>
