import { offline } from './cached-start.ts';
import { isSameSource, type LoadedSource, loadSource } from './loaded-source.ts';
import { openSite, type Project } from './project.ts';
import { Publication } from './publication.ts';

/** Holds the current reading of the source. A build has one, and a server a new one after each change. */
export class Session {
	readonly project: Project;
	readonly #load: (project: Project) => Promise<LoadedSource>;
	#loaded: Promise<LoadedSource> | undefined;
	#current: Promise<Publication> | undefined;
	#syncing: Promise<boolean> | undefined;
	#reopenings = 0;

	constructor(project: Project, load: (project: Project) => Promise<LoadedSource> = loadSource) {
		this.project = project;
		this.#load = load;
	}

	readonly source = (): Promise<LoadedSource> => {
		this.#loaded ??= this.#load(this.project);
		return this.#loaded;
	};

	readonly current = (): Promise<Publication> => {
		this.#current ??= this.source().then((loaded) => this.#publish(loaded));
		return this.#current;
	};

	/** Loads the source again, and says whether it has changed. If that fails, the site stays as it was. */
	sync(): Promise<boolean> {
		this.#syncing ??= this.#sync().finally(() => {
			this.#syncing = undefined;
		});
		return this.#syncing;
	}

	/** Makes the next call of `current` read the project's files again, but not the source. */
	reopen(): void {
		this.#reopenings++;
		this.#current?.then(
			(publication) => publication.retire(),
			() => {},
		);
		this.#current = undefined;
	}

	/** Makes the next call of `current` read the source again. */
	forget(): void {
		this.reopen();
		this.#loaded = undefined;
	}

	async #sync(): Promise<boolean> {
		const last = await this.#current?.then(this.source, () => undefined);
		// The progress of every poll would fill the log.
		const loaded = await this.#load(last ? { ...this.project, info() {} } : this.project);
		if (last && !last.isCached && isSameSource(last.source, loaded.source)) return false;
		const reopenings = this.#reopenings;
		const publication = await this.#publish(loaded);
		const isOutdated = this.#reopenings !== reopenings;
		this.reopen();
		this.#loaded = Promise.resolve(loaded);
		this.#current = Promise.resolve(publication);
		// One of the project's files has changed since the publication read it.
		if (isOutdated) this.reopen();
		return true;
	}

	async #publish(loaded: LoadedSource): Promise<Publication> {
		// Each image that is not cached would wait for a site that is down.
		return new Publication(await openSite(loaded.isCached ? offline(this.project) : this.project, loaded));
	}
}
