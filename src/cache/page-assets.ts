import type { Assets } from './assets.ts';

/** The files that one page links to. */
export class PageAssets {
	readonly names = new Set<string>();
	/** The URLs of its scripts, by their names. */
	readonly scripts = new Map<string, string>();
	readonly #assets: Assets;

	constructor(assets: Assets) {
		this.#assets = assets;
	}

	/** Notes that the page links to this asset, and returns its URL. */
	use(name: string): string {
		this.names.add(name);
		return this.#assets.url(name);
	}

	/** For a link that a browser follows only to the page's own origin. */
	withoutPrefix(url: string): string {
		return this.#assets.withoutPrefix(url);
	}

	/** Stores a file that the page links to, and returns its URL. */
	add(name: string, contents: string | Uint8Array): string {
		return this.use(this.#assets.add(name, contents));
	}

	/** Adds a module script to the page, once, as `wp_enqueue_script_module` does. */
	useScript(name: string, source: string): void {
		if (!this.scripts.has(name)) this.scripts.set(name, this.add(`${name}.js`, source));
	}
}
