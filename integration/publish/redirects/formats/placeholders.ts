/** A pattern in the words of a `_redirects` file: `:name` for a part of the path, and `*` for the rest. */
import { type Atom, atomsOf } from '../../../../src/site/redirects/pattern.ts';
import { escapeRegExp } from '../../../../src/site/redirects/rule.ts';
import type { HostRule } from '../host-rules.ts';
import { requestPath, targetOf } from './encoding.ts';
import { type FormatContext, Unsayable } from './format.ts';

export interface PlaceholderRule {
	from: string;
	to: string;
	/** What the host matches with it. */
	regex: RegExp;
}

/** One way to match. A choice, such as `(a|b)` or `/?`, gives several. */
interface Way {
	from: string;
	groups: Record<number, string>;
	isWider: boolean;
}

const MAX_WAYS = 12;
const tooRich = (): Unsayable => new Unsayable('its pattern needs more than placeholders and a final *');
const innerOf = ({ source }: Atom): string | undefined => /^\((?:\?:|\?<\w+>|(?!\?))(.*)\)$/s.exec(source)?.[1];

/** Whether these never match a slash or nothing, and so fit a placeholder. */
function fitsSegment(atoms: readonly Atom[]): boolean {
	const isInside = ({ source, literal }: Atom): boolean =>
		literal === undefined ? /^(?:\\[dw]$|\[)/.test(source) && !new RegExp(source).test('/') : literal !== '/';
	return atoms.every(isInside) && atoms.some(({ quantifier }) => !/^(?:[*?]|\{0)/.test(quantifier));
}

function branchesOf(atoms: readonly Atom[]): Atom[][] {
	const at = atoms.findIndex(({ source }) => source === '|');
	return at < 0 ? [[...atoms]] : [atoms.slice(0, at), ...branchesOf(atoms.slice(at + 1))];
}

/** The texts that it stands for, if they are fixed. */
function choicesOf(atom: Atom): string[] | undefined {
	const inner = innerOf(atom);
	const branches = inner === undefined ? [[{ ...atom, quantifier: '' }]] : branchesOf(atomsOf(inner));
	// People write `.html` for `\.html`.
	const characterOf = (it: Atom): string | undefined =>
		it.quantifier ? undefined : it.source === '.' ? '.' : it.literal;
	if (!['', '?'].includes(atom.quantifier) || branches.flat().some((it) => characterOf(it) === undefined))
		return undefined;
	const texts = branches.map((branch) => requestPath(branch.map(characterOf).join('')));
	if (texts.some((text) => /[*:]/.test(text))) throw tooRich();
	return atom.quantifier ? [...texts, ''] : texts;
}

function waysOf(pattern: string): Way[] {
	const atoms = atomsOf(pattern).slice(1, -1);
	let ways: Way[] = [{ from: '', groups: {}, isWider: false }];
	let names = 0;
	for (const [index, atom] of atoms.entries()) {
		const inner = innerOf(atom);
		const text = (inner ?? atom.source) + atom.quantifier;
		const following = atoms.slice(index + 1).map(({ source, quantifier }) => source + quantifier);
		const next = (way: Way, written: string, value: string, isWider = false): Way => ({
			from: way.from + written,
			groups: atom.groups > 0 ? { ...way.groups, [atom.group]: value } : way.groups,
			isWider: way.isWider || isWider,
		});
		const choices = choicesOf(atom);
		const isAny = /^\.[*+]\??$/.test(text);
		if (choices) ways = ways.flatMap((way) => choices.map((choice) => next(way, choice, choice)));
		else if (isAny && ['', '/?'].includes(following.join(''))) {
			// Netlify drops a slash from the start of what `*` stands for.
			const below = ways.filter(({ from }) => !from.endsWith('/')).map((way) => next(way, '/*', '/:splat'));
			return [...below, ...ways.filter(({ from }) => from !== '').map((way) => next(way, '*', ':splat'))];
		} else {
			const name = `:p${++names}`;
			const isWhole = ways.every(({ from }) => from.endsWith('/')) && /^(?:\\?\/|$)/.test(following.join(''));
			if (!isWhole || (inner !== undefined && atom.quantifier) || !fitsSegment(atomsOf(text))) throw tooRich();
			ways = ways.map((way) => next(way, name, name, !/^\[\^\\?\/\]\+$/.test(text)));
		}
		if (ways.length > MAX_WAYS || names > 9) throw tooRich();
	}
	return ways;
}

export function placeholderRules(rule: HostRule, context: Pick<FormatContext, 'note'>): PlaceholderRule[] {
	const ways = waysOf(rule.from).filter(({ from }) => from.startsWith('/'));
	if (ways.length === 0) throw tooRich();
	const rules = ways.map(({ from, groups }): PlaceholderRule => {
		// A colon before a letter would be a placeholder, and a letter after one a part of its name.
		const text = (part: string): string => part.replace(/:(?=[a-z])/gi, '%3A');
		const marked = targetOf(rule, (number) => (groups[number] ?? '').replace(/:\w+$/, '$& '), text);
		if (/ \w/.test(marked)) throw tooRich();
		const source = escapeRegExp(from).replace(/:\w+/g, '[^/]+').replace('\\*', '.*');
		return { from, to: marked.replaceAll(' ', ''), regex: new RegExp(`^${source}$`) };
	});
	if (!ways.some(({ isWider }) => isWider)) return rules;
	if (rules.some(({ to, regex }) => regex.test(to)))
		throw new Unsayable('a placeholder would match its target too, and loop');
	context.note(rule, 'a placeholder matches any part of a path, and not only what the pattern does');
	return rules;
}
