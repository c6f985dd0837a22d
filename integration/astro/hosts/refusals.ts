/** Stops a build whose server would fail on request. */
import { GutenbergError } from '../../../src/errors/error.ts';
import { firstFew } from '../../../src/values/collections.ts';
import type { OnDemandUse } from '../../server/on-demand-use.ts';

const NODE_HOSTS = '@astrojs/node, @astrojs/netlify or @astrojs/vercel';
const IN_NODE = "Prerender the page, and write cloudflare({ prerenderEnvironment: 'node' }).";
const AS_TEXT =
	'Write the markup as text in that file, as in <Blocks markup="<!-- wp:site-title /-->" />, or prerender the page';

export function refusePreviewInWorker(): never {
	throw new GutenbergError(
		'unsupported-host',
		"The option `preview` renders drafts in Node, and Cloudflare's Workers do not run it.",
		`Turn it off here. Previews can come from a second deployment with ${NODE_HOSTS}.`,
	);
}

/** Stands in workerd for an entry of this package that needs Node. Each of its functions says so when it is called. */
export async function nodeOnlySource(entry: string): Promise<string> {
	const refusal = (name: string): string => {
		const message = `${name} from ${entry} needs Node, and Cloudflare's adapter runs pages in workerd. ${IN_NODE}`;
		return `function () { throw new Error(${JSON.stringify(message)}); }`;
	};
	return Object.keys(await import(entry))
		.map((name) => `export ${name === 'default' ? name : `const ${name} =`} ${refusal(name)};`)
		.join('\n');
}

export function checkWorker({ withAnyMarkup, withNodeOnly }: OnDemandUse): void {
	if (withNodeOnly.length > 0) {
		throw new GutenbergError(
			'unsupported-host',
			`${firstFew(withNodeOnly, 3)} runs on request, and imports code of astro-gutenberg that needs Node. Only its components and queries run in a Worker.`,
			IN_NODE,
		);
	}
	if (withAnyMarkup.length === 0) return;
	throw new GutenbergError(
		'unsupported-host',
		`<Blocks> in ${firstFew(withAnyMarkup, 3)} gets its markup on request. Rendering needs Node, which Cloudflare's Workers do not run.`,
		`${AS_TEXT}, or use ${NODE_HOSTS}.`,
	);
}

/** With `middlewareMode: 'edge'`, all middleware runs apart from the function, ours too. */
export function checkEdgeMiddleware({ isInMiddleware, withAnyMarkup }: OnDemandUse): void {
	if (!isInMiddleware && withAnyMarkup.length === 0) return;
	const what = isInMiddleware
		? 'The middleware asks for WordPress content'
		: `<Blocks> in ${firstFew(withAnyMarkup, 3)} serves its files through middleware`;
	throw new GutenbergError(
		'unsupported-host',
		`${what}, and the adapter runs middleware at the edge, which has no content.`,
		"Remove the adapter's option `middlewareMode: 'edge'` or `edgeMiddleware`.",
	);
}

/** Vercel's cache of pages drops a URL's query, which names the files of such markup and of a preview. */
export function refuseWithIsr({ withAnyMarkup }: OnDemandUse): never {
	const what =
		withAnyMarkup.length > 0
			? `<Blocks> in ${firstFew(withAnyMarkup, 3)} gets its markup on request, which`
			: 'The option `preview`';
	throw new GutenbergError(
		'unsupported-host',
		`${what} does not work with Vercel's \`isr\`.`,
		`${withAnyMarkup.length > 0 ? AS_TEXT : 'Turn `preview` off'}, or remove \`isr\` from the adapter's options.`,
	);
}
