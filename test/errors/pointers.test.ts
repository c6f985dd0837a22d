import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { serveOnLoopback } from '../../integration/astro/hosts/loopback-server.ts';
import { renderFailure } from '../../integration/publish/entries.ts';
import { logWarning } from '../../integration/publish/queries/log-warning.ts';
import { overLoopback } from '../../integration/runtime/loopback.ts';
import { replied, replyWith } from '../../integration/runtime/reply.ts';
import { explain, GutenbergError } from '../../src/errors/error.ts';
import { ExtensionError } from '../../src/errors/user-code.ts';
import type { Finding } from '../../src/report/site-report.ts';
import { describeWarnings } from '../../src/report/summary.ts';
import { commandIn } from '../support/command.ts';
import { folderWith } from '../support/export.ts';
import { MESSAGES, pointersIn } from './pointers.ts';

const tooLarge = () => new GutenbergError('content-too-large', 'It is too large.', 'Split it.');
const EXPLAINED = `It is too large.\n  Hint: Split it.\n  Docs: ${MESSAGES}#content-too-large`;

describe('an error keeps its code, and has one pointer', () => {
	it('in a log', () => {
		expect(explain(tooLarge())).toBe(EXPLAINED);
	});

	it('inside others that say where it happened', () => {
		const error = renderFailure('The post /a/', new ExtensionError('acme', 'content', tooLarge()));
		expect(error.code).toBe('content-too-large');
		expect(error.hint).toBe(`Split it.\nDocs: ${MESSAGES}#content-too-large`);
		expect(pointersIn(explain(error))).toEqual(['content-too-large']);
	});

	it('in another thread', async () => {
		const reply = structuredClone(await replyWith(Promise.reject(tooLarge())));
		expect(await Promise.resolve(reply).then(replied).catch(explain)).toBe(EXPLAINED);
	});

	it('in workerd, which gives out only the message', async () => {
		const server = await serveOnLoopback(() => Promise.reject(tooLarge()));
		onTestFinished(server.close);
		const asked = overLoopback(server.url)({ method: 'routes', input: [] });
		expect(await asked.catch((error: Error) => error.message)).toBe(EXPLAINED);
	});
});

it("tells a throw in the user's extension from one whose cause is unknown", () => {
	expect(new ExtensionError('acme', 'head', new Error('Boom')).code).toBe('user-code-failed');
	expect(renderFailure('The post /a/', new Error('Boom')).code).toBe('unexpected-error');
});

describe('the command', () => {
	async function command(line: string) {
		const cwd = folderWith({
			'project/gutenberg.config.ts': 'throw new Error("Boom");',
			'content/a.html': '<p>A</p>',
			'cut.xml': '<?xml version="1.0"?><rss><channel><item>',
		});
		return commandIn(cwd, ...line.split(' '));
	}

	it.each([
		['reprot', 'invalid-command'],
		['report gone.xml', 'missing-file'],
		['report cut.xml', 'invalid-export'],
		['report --root project', 'config-not-loaded'],
		['export content --out content/a.html', 'disk-error'],
	])('ends the error of `%s` with the pointer to %s, and has both in its JSON', async (line, code) => {
		const { out, err } = await command(`${line} --json`);
		expect(pointersIn(err)).toEqual([code]);
		expect(err.split('\n').at(-1)).toBe(`Docs: ${MESSAGES}#${code}`);
		expect(JSON.parse(out).error).toMatchObject({ code, docs: `${MESSAGES}#${code}` });
		expect(pointersIn(out)).toEqual([code]);
	});
});

describe('a warning', () => {
	const finding = (code: string, subject: string): Finding => ({
		code,
		subject,
		level: 'warning',
		message: `${subject} is wrong.`,
		pages: [],
	});

	it.each([1, 2, 11])('has its pointer once in the log, after all %i of its kind', (count) => {
		const log = describeWarnings(Array.from({ length: count }, (_, index) => finding('dead-link', `/${index}/`)));
		expect(pointersIn(log.join('\n'))).toEqual(['dead-link']);
		expect(log.at(-1)).toMatch(/#dead-link$/);
	});

	it("has none if its code is an extension's own", () => {
		expect(describeWarnings([finding('acme-price', 'A'), finding('missing-file', 'B')])).toEqual([
			'A is wrong.',
			'B is wrong.',
		]);
	});

	it('has one when a page logs it', () => {
		const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
		onTestFinished(() => warn.mockRestore());
		logWarning(finding('unknown-in-query', 'A'));
		expect(pointersIn(warn.mock.calls.join())).toEqual(['unknown-in-query']);
	});
});
