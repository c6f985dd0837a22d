import type { Site } from '../../src/site/model.ts';
import { typesWithPages } from '../publish/project.ts';

/** The declarations that make a wrong name of a type or a taxonomy an error. */
export function nameTypesOf(site: Site): string {
	// JSON leaves two line ends as they are, which some readers of TypeScript take for the end of the text.
	const literal = (name: string): string =>
		JSON.stringify(name).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
	const union = (names: string[]): string => names.toSorted().map(literal).join(' | ') || 'never';
	return `
declare module 'astro-gutenberg/content' {
	interface SiteNames {
		postType: ${union(typesWithPages(site))};
		taxonomy: ${union(site.taxonomies().map(({ name }) => name))};
	}
}
`;
}
