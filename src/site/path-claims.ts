import type { Report } from '../errors/diagnostic.ts';
import type { Post } from './model.ts';
import { pathKey } from './paths.ts';

/** An entry, or the name of another page. */
type Owner = Post | string;

const nameOf = (owner: Owner = ''): string =>
	typeof owner === 'string' ? owner : `the ${owner.type} ${JSON.stringify(owner.title)} (id ${owner.id})`;

/** Astro reads `.html` as its own, so `/hello.html` and `/hello/` are one route. */
function routeKey(path: string): string {
	return pathKey(path.includes('.html') ? path.replace(/\.html(?=\/|$)/g, '') : path);
}

/** Gives each page a file and a route that no other has. */
export class PathClaims {
	readonly #files = new Map<string, Owner>();
	/** Only those that differ from their file. */
	readonly #routes = new Map<string, Owner>();
	readonly #lastNumbers = new Map<string, number>();
	readonly #report: Report;

	constructor(report: Report) {
		this.#report = report;
		// Astro writes these as a host's error pages. A site with ids for permalinks has posts there.
		for (const status of [404, 500]) this.#routes.set(routeKey(`/${status}/`), `the error page ${status}`);
	}

	#ownerOf(path: string): Owner | undefined {
		const route = routeKey(path);
		const owner = this.#files.get(route) ?? this.#routes.get(route);
		return owner ?? (path.includes('.html') ? this.#files.get(pathKey(path)) : undefined);
	}

	has(path: string): boolean {
		return this.#ownerOf(path) !== undefined;
	}

	/** A redirect is only a file, so one can lead from `/hello.html` to `/hello/`. */
	hasFile(path: string): boolean {
		return this.#files.has(pathKey(path));
	}

	/** Takes the path if it is free. */
	take(path: string, owner: Owner): boolean {
		if (this.has(path)) return false;
		this.#files.set(pathKey(path), owner);
		if (path.includes('.html')) this.#routes.set(routeKey(path), owner);
		return true;
	}

	/** Takes the path, else warns and numbers it as WordPress numbers a slug, so that no page is lost. */
	takeOrNumber(path: string, owner: Owner): string {
		if (this.take(path, owner)) return path;
		const key = pathKey(path);
		let number = this.#lastNumbers.get(key) ?? 1;
		const numbered = (): string => (path === '/' ? '/home/' : path).replace(/\/$|\.html?$/i, `-${number}$&`);
		do number++;
		while (!this.take(numbered(), owner));
		this.#lastNumbers.set(key, number);
		this.#report({
			code: 'duplicate-path',
			subject: numbered(),
			message: `Both ${nameOf(this.#ownerOf(path))} and ${nameOf(owner)} have the path ${path}, so the second is at ${numbered()}.`,
			hint: 'Change one of the slugs in WordPress, or set a permalink structure in the `pages` option.',
		});
		return numbered();
	}
}
