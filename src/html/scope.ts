/** The attributes by which CSS knows content, with `styles.scope: 'content'`. */

/** On the element that holds content. It stands in for WordPress's `<html>` and `<body>`. */
export const HOLDER = 'data-gb-scope';
/** On an element of WordPress's, where a component's elements may stand beside it. */
export const OWN = 'data-gb';
/** On an element that has no component inside it. */
export const ALL_OWN = 'data-gb-all';
/** Names the rule that restates an element's presentational attributes. */
export const HINTS = 'data-gb-hints';
