import { openSite, type Project } from '../publish/project.ts';
import { Publication } from '../publish/publication.ts';

/** Holds the current reading of the source. A build has one, and `astro dev` a new one after each change. */
export class Session {
	readonly project: Project;
	#current: Promise<Publication> | undefined;

	constructor(project: Project) {
		this.project = project;
	}

	readonly current = (): Promise<Publication> => {
		this.#current ??= openSite(this.project).then((open) => new Publication(open));
		return this.#current;
	};

	/** Makes the next call of `current` read the source again. */
	forget(): void {
		const old = this.#current;
		this.#current = undefined;
		// Requests that are under way still read from the old one.
		old?.then(
			(publication) => setTimeout(() => publication.rendered.cache.close(), 60_000).unref(),
			() => {},
		);
	}
}
