// Runs in the browser, in Astro's dev toolbar.
import type { DevToolbarApp } from 'astro';
import { docsLine } from '../../src/errors/docs.ts';
import { ASK, type Notice, type PageRequest, type PageStatus, REFRESH, STALE, STATUS } from './messages.ts';

const CSS = `
header { display: flex; align-items: center; gap: 1em; }
h1 { flex: 1; margin: 0; font-size: 1.25em; color: white; }
h2 { margin: 1.25em 0 0.5em; font-size: 1em; color: white; }
button { padding: 0.5em 1em; border: 0; border-radius: 4px; background: #7611a6; color: white; font: inherit; cursor: pointer; }
button:disabled { opacity: 0.6; cursor: progress; }
section { overflow-y: auto; overflow-wrap: anywhere; }
ul { display: grid; gap: 0.75em; margin: 0; padding: 0; list-style: none; }
li { padding-left: 0.75em; border-left: 3px solid #8a8f98; }
p { margin: 0; white-space: pre-line; }
small { display: block; opacity: 0.8; }
.warning { border-color: #f9c33a; }
[role='alert'] { margin-top: 1em; color: #f9c4d7; }
`;

/** Messages quote content, so they are only ever added as text. */
function make<Tag extends keyof HTMLElementTagNameMap>(
	tag: Tag,
	properties: Partial<HTMLElementTagNameMap[Tag]>,
	...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
	const element = Object.assign(document.createElement(tag), properties);
	element.append(...children);
	return element;
}

function list(notices: readonly Notice[]): HTMLElement {
	const items = notices.map(({ level, message, hint, blockPath, docs }) => {
		const details = [hint, blockPath && `In block [${blockPath.join(', ')}]`, docsLine(docs)];
		const lines = details.flatMap((text) => (text ? make('small', {}, text) : []));
		return make('li', { className: level }, make('p', {}, message), ...lines);
	});
	return make('ul', {}, ...items);
}

function contents({ page, site, failure }: PageStatus): HTMLElement[] {
	return [
		...(failure ? [make('p', { role: 'alert' }, `The source could not be read. ${failure}`)] : []),
		make('h2', {}, 'This page'),
		page.length > 0 ? list(page) : make('p', {}, 'No warnings.'),
		...(site.length > 0 ? [make('h2', {}, 'The whole site'), list(site)] : []),
	];
}

const toolbarApp: DevToolbarApp = {
	init(canvas, app, server) {
		const send = (event: string): void => server.send<PageRequest>(event, { pathname: location.pathname });
		const state = make('span', { role: 'status' });
		const button = make('button', { type: 'button' }, 'Refresh content');
		const body = make('section', {});
		const panel = document.createElement('astro-dev-toolbar-window');
		panel.append(make('header', {}, make('h1', {}, 'WordPress'), state, button), body);
		canvas.append(make('style', {}, CSS), panel);

		button.addEventListener('click', () => {
			button.disabled = true;
			state.textContent = 'Reading the source…';
			send(REFRESH);
		});
		server.on<PageStatus>(STATUS, (status) => {
			if (status.pathname !== location.pathname) return;
			button.disabled = false;
			state.textContent = status.isUnchanged ? 'Nothing has changed.' : '';
			body.replaceChildren(...contents(status));
			const hasWarnings = status.page.some(({ level }) => level === 'warning');
			const level = status.failure ? 'error' : 'warning';
			app.toggleNotification(status.failure || hasWarnings ? { state: true, level } : { state: false });
		});
		server.on(STALE, () => send(ASK));
		// With Astro's client router, the toolbar outlives the page.
		document.addEventListener('astro:after-swap', () => send(ASK));
		send(ASK);
	},
};

export default toolbarApp;
