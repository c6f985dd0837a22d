/** The ids of the synced patterns and navigation menus that saved markup refers to. */
export function refIdsIn(markup: string): number[] {
	return Array.from(markup.matchAll(/"ref":(\d+)/g), ([, id]) => Number(id));
}
