/** To tell whether an entry's content has changed without reading it: by a digest of what is saved, and by what its rewriting asked. */
import type { Inputs } from '../cache/inputs.ts';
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
export function withContentInputs(tracked: Site, plain: Site, inputs: Inputs): Site {
	// It is not among the site's readers, which get no check while the source is the same.
	const timed = inputs.track('timedContent', (id: number) => [plain.content(id), plain.contentDiagnostics(id)]);
	const asking =
		<Answer>(read: (id: number) => Answer) =>
		(id: number): Answer => {
			const calls = plain.contentInputs(id);
			if (!calls) timed(id);
			for (const [name, ...input] of calls ?? []) (site[name as keyof Site] as Reader)(...input);
			return read(id);
		};
	const site = { ...tracked, content: asking(plain.content), contentDiagnostics: asking(plain.contentDiagnostics) };
	return site;
}
