import { remembered } from '../../../src/values/collections.ts';
import { type Directive, hashSource, matchesSource, type Policy, rulesOf } from './policy.ts';

/** What a page's URL is resolved against, where Astro's `site` is not set. */
const NO_ORIGIN = 'https://self.invalid';

/** What one directive blocks. */
export interface Blocked {
	/** The sources that it lacks. */
	lacking: Set<string>;
	/** The paths of the pages that need them. */
	pages: Set<string>;
}

/** Collects what the site's pages need and the user's policy does not allow. */
export class Needs {
	/** By the directive that is to be written or changed. */
	readonly blocked = new Map<string, Blocked>();
	readonly rule: ReturnType<typeof rulesOf>;
	readonly policy: Policy;
	readonly #origin: string;

	constructor(policy: Policy, origin = NO_ORIGIN) {
		this.policy = policy;
		this.rule = rulesOf(policy);
		this.#origin = new URL(origin).origin;
	}

	/** A page loads this URL, as it is written there. */
	url(directive: Directive, written: string, page?: string): void {
		const sources = this.rule(directive)?.sources;
		const url = sources && URL.parse(written, this.#origin);
		if (!url || /^(?:about|javascript):$/.test(url.protocol)) return;
		if (directive === 'script-src-elem' && this.policy.scriptDirective?.strictDynamic)
			this.#add('strictDynamic', [], page);
		const isSelf = url.origin === this.#origin;
		if ((isSelf && sources.includes("'self'")) || sources.some((it) => matchesSource(it, url))) return;
		this.#block(directive, [isSelf ? "'self'" : url.origin === 'null' ? url.protocol : url.origin], page);
	}

	/** A page has this script in an element, or with `script-src-attr` in an attribute. */
	inline(directive: Directive, code: string, page?: string): void {
		if (this.allows(directive, "'unsafe-inline'")) return;
		const hash = hashSource(code, this.policy);
		this.sources(directive, directive === 'script-src-attr' ? ["'unsafe-hashes'", hash] : [hash], page);
	}

	/** A page needs each of these sources, word for word. */
	sources(directive: Directive, wanted: readonly string[], page?: string): void {
		const lacking = wanted.filter((it) => !this.allows(directive, it));
		if (lacking.length > 0) this.#block(directive, lacking, page);
	}

	allows(directive: Directive, source: string): boolean {
		return this.rule(directive)?.sources.includes(source) ?? true;
	}

	/** Astro has one option for all of `script-src`, and takes any other directive as a line of its own. */
	#block(directive: Directive, lacking: readonly string[], page?: string): void {
		const isCode = /^(?:script|style)-/.test(directive);
		this.#add((isCode && this.rule(directive)?.name) || directive, lacking, page);
	}

	#add(name: string, lacking: readonly string[], page?: string): void {
		const blocked = remembered(this.blocked, name, (): Blocked => ({ lacking: new Set(), pages: new Set() }));
		for (const source of lacking) blocked.lacking.add(source);
		if (page) blocked.pages.add(page);
	}
}
