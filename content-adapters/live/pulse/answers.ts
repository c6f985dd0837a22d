/** Asks a question, and reduces the answer to digests, so that a pulse stores nothing of the site. */

import { GutenbergError } from '../../../src/errors/error.ts';
import { compareValues } from '../../../src/site/text.ts';
import { hashOf } from '../../../src/values/hash.ts';
import { asObject } from '../../../src/values/json.ts';
import { digest } from '../connection/cache.ts';
import { sendQuery } from '../connection/graph-query.ts';
import { requestFile, requestPage } from '../connection/public-file.ts';
import type { Question } from '../connection/question.ts';
import type { Session } from '../connection/session.ts';
import { piecesOf } from '../public-pages/changed-page.ts';
import { createApi } from '../rest-api/api.ts';
import { totalOf } from '../rest-api/lists.ts';

/** A list with no record. */
export const EMPTY = 'empty';

export function pageDigests(text: string): string[] {
	return Array.from(piecesOf(text), (piece) => hashOf(piece, 8));
}

/** An API's answer has one digest, and a page one for each of its pieces. */
export async function answerTo(question: Question, session: Session): Promise<string[]> {
	const url = new URL(question.url);
	if (question.kind === 'graphql') {
		const { now, ...data } = await sendQuery({ session, endpoint: url }, question.query, {});
		return [digest(data)];
	}
	if (question.kind === 'rest') {
		const answer = await createApi(session, url).request(question.route, question.query, { mayCrash: true });
		const total = totalOf(answer);
		if (!Array.isArray(answer.data)) return [digest(answer.data)];
		// Records with the same time may come in any order.
		const rows = answer.data.map((row) => digest({ ...asObject(row), _links: undefined })).sort(compareValues);
		return [rows.length === 0 && !total ? EMPTY : digest([total, rows])];
	}
	const response = await (question.kind === 'page' ? requestPage : requestFile)(session, url);
	if (typeof response !== 'string') return pageDigests(response.body.toString());
	throw new GutenbergError('request-failed', `${url.href} did not answer.`, 'Try again later.');
}
