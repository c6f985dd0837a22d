/** Astro wraps islands and their slots in elements that have no box, and that a child combinator would stop at. */
const WRAPPER = 'astro-island,astro-slot,astro-static-slot';
/** Astro puts its runtime's `<style>` and `<script>` tags in front of the first island. */
const SHOWN = ':not(style,script,template)';

const wrapper = (condition = ''): string => `:where(:is(${WRAPPER})${condition})`;

/** For the children that are picked by position, the paths to the same place through a wrapper. */
const BY_POSITION: Readonly<Record<string, readonly string[]>> = {
	':first-child': [`${wrapper(`:nth-child(1 of ${SHOWN})`)} > :first-child`],
	':last-child': [`${wrapper(`:nth-last-child(1 of ${SHOWN})`)} > :last-child`],
	'* + *': [`${wrapper(`:nth-child(n+2 of ${SHOWN})`)} > *`, `${wrapper()} > * + *`],
};

/** Selects a layout's children, and at the same specificity the roots of islands that stand in their place. */
export function childSelector(parent: string, child: string): string {
	const paths = [child, ...(BY_POSITION[child] ?? [`${wrapper()} > ${child}`])];
	return paths.map((path) => `${parent} > ${path}`).join(',');
}
