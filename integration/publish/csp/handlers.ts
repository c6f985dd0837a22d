import { unescape as unescapeUrl } from 'node:querystring';
import { compileFunction } from 'node:vm';
import { find, html } from 'property-information';
import type { Tag } from '../../../src/html/tag.ts';
import { hashOf } from '../../../src/values/hash.ts';
import { handlersScript } from './scripts.ts';

const MARK = 'data-gutenberg-handler-';
const NAMES = new RegExp(String.raw`(?<=[\s"'/])(?:on[a-z]+|${MARK}\w+)(?=[\s=/>])`, 'gi');

/** A custom element may have an attribute such as `online`. */
const isHandler = (name: string): boolean =>
	find(html, name).defined || /^on(?:pointer|touch|animation|transition|focus|before|select|webkit)/.test(name);

/** A browser passes over a handler that does not parse, where in a file it would stop all others. Nothing is run. */
function parses(code: string): boolean {
	try {
		return Boolean(compileFunction(code));
	} catch {
		return false;
	}
}

const namesIn = (tag: Tag): string[] => (tag.opening.match(NAMES) ?? []).map((it) => it.toLowerCase());

/** The code of a tag's event handler attributes, by their names. */
export function handlersOf(tag: Tag): [name: string, code: string][] {
	return namesIn(tag).flatMap((name) => {
		const code = isHandler(name) && tag.get(name);
		return code ? [[name, code]] : [];
	});
}

/** Gathers the event handlers and `javascript:` links of a page into one script. */
export class Handlers {
	readonly #handlers = new Map<string, string>();
	readonly #links = new Map<string, string>();

	take(tag: Tag): void {
		// The sanitiser keeps data attributes, so content could otherwise borrow a handler of the theme's.
		for (const name of namesIn(tag)) if (name.startsWith(MARK)) tag.set(name, undefined);
		for (const [name, code] of handlersOf(tag)) {
			const mark = MARK + hashOf(`${name} ${code}`);
			tag.set(name, undefined);
			if (!parses(code)) continue;
			tag.set(mark, true);
			// An attribute's code finds names on its element, its form and the document.
			this.#handlers.set(mark, `["${name}",function(event){with(document)with(this.form??{})with(this){${code}\n}}]`);
		}
		const href = tag.name === 'a' ? (tag.get('href') ?? '') : '';
		const [, code] = /^\s*javascript:(.*)/is.exec(href) ?? [];
		const decoded = code === undefined ? undefined : unescapeUrl(code);
		if (decoded !== undefined) this.#links.set(href, `()=>{${parses(decoded) ? decoded : ''}\n}`);
	}

	/** There is none for a page with no handler. */
	toScript(): string | undefined {
		if (this.#handlers.size + this.#links.size === 0) return undefined;
		const objectOf = (pairs: Map<string, string>): string =>
			`{${Array.from(pairs, ([key, code]) => `${JSON.stringify(key)}:${code}`).join(',')}}`;
		return handlersScript().replace('HANDLERS,LINKS', () => `${objectOf(this.#handlers)},${objectOf(this.#links)}`);
	}
}
