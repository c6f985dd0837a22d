/** What the command line asked for. */
export interface Bench {
	/** `--export`: a WordPress export to use in place of the generated one. */
	export?: string;
	/** `--posts`: how many posts to generate. Each measure has its own default. */
	posts?: number;
	/** `--photos`: how many photos to generate. */
	photos?: number;
	/** `--wordpress`: a folder with WordPress's files. */
	wordpress?: string;
	/** `--theme`: a block theme's folder, in place of the tests'. */
	theme?: string;
	/** An empty folder, which is removed afterwards. */
	folder: string;
}

export interface Row {
	measure: string;
	ours: string;
	beside: string;
	theirs: string;
	ratio: string;
	target: string;
	/** Left out when there is no target, or the row was skipped. */
	isMet?: boolean;
	note?: string;
}

/** The default export of each file in `measures/`. It runs in a process of its own. */
export type Measure = (bench: Bench) => Promise<Row[]>;

type Verdict = Pick<Row, 'ratio' | 'target' | 'isMet'>;

/** From our time and the peer's, in any one unit. */
export function timesAsFast(ours: number, theirs: number, least?: number): Verdict {
	const ratio = `${(theirs / ours).toFixed(2)} times as fast`;
	return least === undefined
		? { ratio, target: '' }
		: { ratio, target: `at least ${least}`, isMet: theirs / ours >= least };
}

export function timesAsLong(ours: number, theirs: number, most: number): Verdict {
	return {
		ratio: `${(ours / theirs).toFixed(2)} times as long`,
		target: `at most ${most}`,
		isMet: ours / theirs <= most,
	};
}

export function skipped(measure: string, beside: string, reason: string): Row {
	return { measure, ours: '', beside, theirs: '', ratio: 'skipped', target: '', note: reason };
}

/** The seconds that `work` takes, on the clock. */
export async function time(work: () => unknown): Promise<number> {
	const start = performance.now();
	await work();
	return (performance.now() - start) / 1000;
}

export const seconds = (value: number): string => `${value.toFixed(2)} s`;

export const speed = (bytes: number, took: number): string => `${(bytes / 1e6 / took).toFixed(2)} MB/s`;

const ROUNDS = 3;

/** The middle of each of the times that `round` gives. Taking turns keeps a busy moment from falling on one side. */
export async function medians(round: (number: number) => Promise<number[]>): Promise<number[]> {
	const rounds: number[][] = [];
	for (let number = 1; number <= ROUNDS; number++) rounds.push(await round(number));
	return (rounds[0] ?? []).map(
		(_, at) => rounds.map((times) => times[at] ?? 0).sort((a, b) => a - b)[ROUNDS >> 1] ?? 0,
	);
}

export function timedRow(measure: string, ours: number, beside: string, theirs: number, most: number): Row {
	return { measure, ours: seconds(ours), beside, theirs: seconds(theirs), ...timesAsLong(ours, theirs, most) };
}
