/** What most blocks are written with: the definition, the readers of attributes, and the wrapper element. */

export type { BlockPage, BlockScope } from '../../render/page.ts';
export { flagOf, integerOf, numberOf, plainTextOf, textOf, toIds, toNumber } from './attributes.ts';
export { defineCoreBlock } from './define.ts';
export { nameHtml, screenReaderHtml, straightHtml } from './text.ts';
export { headingTag, linkColorClass, linked, textAlignClass, withTagClass, wrap, wrapText } from './wrapper.ts';
