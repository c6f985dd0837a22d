/** A pulse is a few questions to a site with their answers. Asked again, they tell whether the site has changed. */

import { GutenbergError } from '../../../src/errors/error.ts';
import { ApiError, ignoreFailure } from '../connection/answer.ts';
import type { Question, Survey } from '../connection/question.ts';
import type { Session } from '../connection/session.ts';
import { havePiecesChanged } from '../public-pages/changed-page.ts';
import { answerTo, EMPTY, pageDigests } from './answers.ts';

export interface Pulse extends Pick<Survey, 'cron'> {
	isSignedIn: boolean;
	/** One with no answer failed. */
	asked: { question: Question; answer?: string[] }[];
}

/** A page with a choice of a few random items often shows the same one twice, so its change must show this often. */
const PAGE_ROUNDS = 3;

/** Whether WordPress closes this to a reader whom it otherwise lets in. */
function isClosed(error: unknown, session: Session): boolean {
	return error instanceof ApiError && error.fault === 'refused' && !(error.status === 401 && session.login);
}

export async function addAnswers(pulse: Pulse, { questions, cron }: Survey, session: Session): Promise<void> {
	const ask = async (question: Question): Promise<Pulse['asked']> => {
		try {
			const answer = await answerTo(question, session);
			return 'needsRecords' in question && question.needsRecords && answer[0] === EMPTY ? [] : [{ question, answer }];
		} catch (error) {
			ignoreFailure(error);
			return question.isNeeded || !(question.kind === 'page' || isClosed(error, session)) ? [{ question }] : [];
		}
	};
	pulse.cron ??= cron;
	pulse.asked.push(...(await Promise.all(questions.map(ask))).flat());
}

/** Adds a file that the build has read by itself. */
export function addFile(pulse: Pulse, about: string, url: URL, text: string): void {
	pulse.asked.push({ question: { about, kind: 'file', url: url.href }, answer: pageDigests(text) });
}

async function hasPageChanged(question: Question, before: Set<string>, session: Session): Promise<boolean> {
	const ask = async (): Promise<Set<string>> => new Set(await answerTo(question, session));
	for (let round = 0; round < PAGE_ROUNDS; round++) {
		if (!(await havePiecesChanged(before, await ask(), ask))) return false;
	}
	return true;
}

async function isChanged({ question, answer }: Pulse['asked'][number], session: Session): Promise<boolean> {
	const isPage = question.kind === 'page' || question.kind === 'file';
	try {
		if (isPage) return await hasPageChanged(question, new Set(answer), session);
		return (await answerTo(question, session))[0] !== answer?.[0];
	} catch (error) {
		if (question.isNeeded) throw error;
		// A build has its last copy of a page that fails, and a route that failed then too says nothing.
		if (isPage || !answer) return ignoreFailure(error) ?? false;
		if (isClosed(error, session)) return true;
		throw error;
	}
}

/** What differs from the pulse, by name. */
export async function changesSince({ isSignedIn, cron, asked }: Pulse, session: Session): Promise<string[]> {
	if (session.login && !isSignedIn) return ['The credentials'];
	if (isSignedIn && !session.login) {
		throw new GutenbergError(
			'login-failed',
			'The last build had credentials, and this command has none, so it would see another site.',
			'Give it the same WORDPRESS_USER and WORDPRESS_APP_PASSWORD, or WORDPRESS_TOKEN.',
		);
	}
	// WordPress publishes a scheduled post only when it is visited, and behind a static site it has no visitors.
	if (cron) await session.request(new URL(`${cron}?_=${Date.now()}`), { retries: 0 }).catch(ignoreFailure);
	const check = async (it: Pulse['asked'][number]): Promise<string[]> =>
		(await isChanged(it, session)) ? [it.question.about] : [];
	// One goes ahead, so that a site that is down, or that counts wrong passwords, does not get them all.
	const first = asked.find(({ question }) => question.isNeeded);
	const found = first ? await check(first) : [];
	if (found.length > 0) return found;
	return [...new Set((await Promise.all(asked.filter((it) => it !== first).map(check))).flat())];
}
