import { ApiError, mayBeTooMuch } from './answer.ts';

/** Each divides those before it, so a smaller page starts where a larger one did. */
const SIZES = [100, 50, 25, 5, 1];

/** How many records of one list to ask for at a time. It shrinks when a request fails. */
export class PageSize {
	current: number;
	readonly #retries: number;

	constructor(retries: number, first = 100) {
		this.#retries = retries;
		this.current = first;
	}

	/** Makes later pages smaller than this one. */
	shrinkBelow(size: number): void {
		this.current = Math.min(this.current, SIZES.find((smaller) => smaller < size) ?? 1);
	}

	/** Asks for up to `most` records, and for fewer until that works. */
	async ask<T>(most: number, request: (size: number, retries: number) => Promise<T>): Promise<T> {
		let isPatient = false;
		for (;;) {
			const size = Math.min(this.current, most);
			// A page that is too large would fail every retry, so the next try is a smaller one.
			const retries = size === 1 || isPatient ? this.#retries : Math.min(1, this.#retries);
			try {
				return await request(size, retries);
			} catch (error) {
				const isApi = error instanceof ApiError;
				const isOverLimit = isApi && error.apiCode === 'rest_invalid_param' && error.message.includes('per_page');
				// A busy server is helped by waiting, not by more requests.
				if (isApi && error.fault === 'busy' && retries < this.#retries) isPatient = true;
				else if (size > 1 && (isOverLimit || mayBeTooMuch(error))) this.shrinkBelow(size);
				else throw error;
			}
		}
	}
}
