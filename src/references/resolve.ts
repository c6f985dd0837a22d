import type { ResolveInput } from '../blocks/define-block.ts';
import { checkedJson, failureOf } from '../errors/user-code.ts';
import type { ReferencePage } from './page.ts';

/** A component's `data`: what its definition's `resolve` gives, else what the core block that it replaces would show. */
export async function resolveData(input: ResolveInput, builtIn: unknown, page: ReferencePage): Promise<unknown> {
	const { block } = input;
	const resolve = page.registry.get(block.name)?.resolve as ((input: ResolveInput) => unknown) | undefined;
	// Its attributes may still be waiting for their bindings.
	if (page.answers.isIncomplete) return undefined;
	const shown = await builtIn;
	if (!resolve) return shown;
	const what = `The \`resolve\` of ${block.name}`;

	let data: unknown;
	try {
		data = await resolve(input);
	} catch (error) {
		throw failureOf(what, error);
	}
	return checkedJson(what, data);
}
