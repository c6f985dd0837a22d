import type { Content } from '../../src/engine/engine.ts';
import { inCascadeOrder } from '../../src/html/head.ts';

interface Batch {
	asked: Promise<Content>[];
	answers: Promise<Content[]>;
}

/** By `Astro.locals`. */
const open = new WeakMap<object, Batch>();

/** workerd may lack the quicker one. */
const nextTurn = (): Promise<void> => new Promise((done) => (globalThis.setImmediate ?? setTimeout)(() => done()));

/**
 * A page has each stylesheet once, so a block's that came with a later piece of content would follow the theme's, and
 * override it. Astro starts a page's components together, so the first piece can bring the tags of them all, in order.
 */
export async function withSiblings(content: Promise<Content>, locals: object): Promise<Content> {
	const batch = open.get(locals) ?? start(locals);
	const index = batch.asked.push(content) - 1;
	// It may fail before the batch closes, and is thrown then.
	content.catch(() => {});
	const all = await batch.answers;
	const own = await content;
	if (index > 0 || all.length === 1) return own;
	return { ...own, head: inCascadeOrder(all.map(({ head }) => head.flatMap((it) => it.parts ?? it))) };
}

function start(locals: object): Batch {
	const asked: Promise<Content>[] = [];
	const answers = nextTurn().then(() => {
		open.delete(locals);
		return Promise.all(asked);
	});
	const batch = { asked, answers };
	open.set(locals, batch);
	return batch;
}
