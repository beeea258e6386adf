/** What starts the decimals of a number. The other mark may then separate thousands. */
export type DecimalMark = '.' | ','

// Bounded repeats keep a very long number from exhausting the stack.
const GROUPED = /^(?:[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3}){0,999}|[1-9]\d?(?:,\d\d){1,999},\d{3})$/

/** Whether digits stand in threes with one separator throughout, or in the Indian way, as in `12,34,567`. */
export const isGrouped = (digits: string): boolean => GROUPED.test(digits)
