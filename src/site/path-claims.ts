import type { Report } from '../report/diagnostic.ts';
import { pathKey } from './paths.ts';

/** Gives each page a path that no other has. */
export class PathClaims {
	readonly #owners = new Map<string, string>();
	readonly #lastNumbers = new Map<string, number>();
	readonly #report: Report;

	constructor(report: Report) {
		this.#report = report;
	}

	has(path: string): boolean {
		return this.#owners.has(pathKey(path));
	}

	/** Takes the path if it is free. */
	take(path: string, owner: string): boolean {
		if (this.has(path)) return false;
		this.#owners.set(pathKey(path), owner);
		return true;
	}

	/** Takes the path, else warns and numbers it as WordPress numbers a slug, so that no page is lost. */
	takeOrNumber(path: string, owner: string): string {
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
			message: `Both ${this.#owners.get(key)} and ${owner} have the path ${path}, so the second is at ${numbered()}.`,
			hint: 'Change one of the slugs in WordPress, or set a permalink structure in the `pages` option.',
		});
		return numbered();
	}
}
