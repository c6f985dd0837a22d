/** The part of Rollup's and Rolldown's context that tells what a bundle is made of. */
export interface ModuleGraph {
	getModuleIds(): Iterable<string>;
	getModuleInfo(id: string): {
		code: string | null;
		isEntry: boolean;
		importedIds: readonly string[];
		dynamicallyImportedIds: readonly string[];
	} | null;
	parse(code: string): unknown;
}

export const withoutQuery = (id: string): string => id.replace(/\?.*/s, '');

export function importsOf(graph: ModuleGraph, id: string): string[] {
	const info = graph.getModuleInfo(id);
	return info ? [...info.importedIds, ...info.dynamicallyImportedIds] : [];
}

/** The entries, and all that they import other than through the `skipped` files. */
export function reachedFrom(graph: ModuleGraph, entries: string[], skipped?: ReadonlySet<string>): string[] {
	const reached = new Set(entries);
	for (const id of reached) {
		for (const next of importsOf(graph, id)) if (!skipped?.has(withoutQuery(next))) reached.add(next);
	}
	return [...reached];
}
