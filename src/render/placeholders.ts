import { marker, markerPattern } from '../html/markers.ts';
import type { ComponentCall, ComponentProps } from './segments.ts';

/** Rendering cannot wait and cannot call Astro, so it leaves a marker for each promise of HTML and for each component. */
export class Placeholders {
	readonly #later: Promise<string>[] = [];
	readonly #calls: { component: string; props: Promise<ComponentProps> }[] = [];

	/** A place for HTML that needs waiting for. It gets no supports and no text filters. */
	later(html: Promise<string>): string {
		return marker('later', this.#later.push(awaitedLater(html)) - 1);
	}

	/** A place for the user's component that is registered under this key, with HTML as its children. */
	component(key: string, props: ComponentProps | Promise<ComponentProps>, childrenHtml = ''): string {
		const index = this.#calls.push({ component: key, props: awaitedLater(Promise.resolve(props)) }) - 1;
		return marker('open', index) + childrenHtml + marker('close', index);
	}

	/** Puts the HTML that was waited for in its places. It may have such places itself. */
	async fillIn(html: string): Promise<string> {
		let filled = html;
		for (let done = 0; done < this.#later.length; ) {
			done = this.#later.length;
			const pieces = await Promise.all(this.#later);
			const fill = (text: string): string =>
				text.replace(markerPattern(), (whole, kind: string, index: string) => {
					const piece = kind === 'later' ? pieces[Number(index)] : undefined;
					return piece === undefined ? whole : fill(piece);
				});
			filled = fill(filled);
		}
		return filled;
	}

	componentCalls(): Promise<ComponentCall[]> {
		return Promise.all(this.#calls.map(async ({ component, props }) => ({ component, props: await props })));
	}
}

/** Keeps Node from ending the process over a rejection that comes before the page awaits it. */
function awaitedLater<Value>(promise: Promise<Value>): Promise<Value> {
	promise.catch(() => {});
	return promise;
}
