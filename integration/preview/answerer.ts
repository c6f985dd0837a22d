import { type Answerer, answer, type Call, type Requests } from '../publish/host.ts';
import type { Previews } from './previews.ts';

/** Answers the preview route and the components of its page, and leaves other calls to the public site. */
export function withPreviews(previews: Previews, site: (call: Call) => Promise<unknown>): Answerer {
	return async (call) => {
		if (call.method === 'preview') return previews.show(...(call.input as Parameters<Requests['preview']>));
		const draft = await previews.at(call.pathname);
		return draft ? answer(draft.publication, call as Call) : site(call as Call);
	};
}
