/** The other hosts on which a site has its languages. They are read as the site is, and get no credentials. */
import { isUnderDomain, redirectOrigins } from '../../../src/http/hosts.ts';

const isLoopback = (host: string): boolean => /^127\.[\d.]+$|^\[::1\]$|(?:^|\.)localhost$/.test(host);

export class LanguageHosts {
	readonly #source: string;
	readonly #origins = new Set<string>();

	constructor(source: URL) {
		this.#source = source.hostname.replace(/^www\./, '');
	}

	add(languages: readonly { home: string }[] = []): void {
		for (const url of languages.flatMap(({ home }) => URL.parse(home) ?? [])) {
			if (/^https?:$/.test(url.protocol)) for (const origin of redirectOrigins(url)) this.#origins.add(origin);
		}
	}

	has(url: URL): boolean {
		return this.#origins.has(url.origin);
	}

	/** WordPress names these hosts, and the user only the source's. So one may be private only if it is as local as that. */
	mayBePrivate(url: URL): boolean {
		const isNear = url.hostname !== this.#source && isUnderDomain(url.hostname, [this.#source]);
		return this.has(url) && (isNear || (isLoopback(this.#source) && isLoopback(url.hostname)));
	}
}
