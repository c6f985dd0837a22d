/** To tell whether an entry's content has changed without reading it: by a digest of what is saved, and by what its rewriting asked. */
import type { Site } from './model.ts';

type Reader = (...input: unknown[]) => unknown;

/** A member of the `Site` and its arguments. */
export type SiteCall = [name: string, ...input: unknown[]];

/** The same site, which tells of each call. */
export function observed({ settings, url, ...readers }: Site, onCall: (call: SiteCall) => void): Site {
	const pairs = Object.entries(readers).map(([name, read]): [string, Reader] => [
		name,
		(...input) => {
			onCall([name, ...input]);
			return (read as Reader)(...input);
		},
	]);
	return { ...readers, ...Object.fromEntries(pairs), settings, url };
}

/** `tracked` records the calls of `plain`. In the place of those for content, the result records the calls that decide it. */
export function withContentInputs(tracked: Site, plain: Site): Site {
	const asking =
		<Answer>(read: (id: number) => Answer) =>
		(id: number): Answer => {
			for (const [name, ...input] of plain.contentInputs(id)) (site[name as keyof Site] as Reader)(...input);
			return read(id);
		};
	const site = { ...tracked, content: asking(plain.content), contentDiagnostics: asking(plain.contentDiagnostics) };
	return site;
}
