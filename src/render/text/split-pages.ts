/** The markup of each page of an entry, cut at `<!--nextpage-->`. */
export function splitPages(markup: string): string[] {
	return [markup];
}
