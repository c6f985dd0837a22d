const DAY = 86_400_000;
/** The mean time from one new Moon to the next, in days. The true time differs by some hours. */
const MONTH = 29.530588853;
const A_NEW_MOON = Date.UTC(2000, 0, 6, 14, 20);

export interface Moon {
	/** From 0 at new Moon, through 0.5 at full, to 1. */
	phase: number;
	/** Which of the eight named phases it is, from 0 at new Moon. */
	eighth: number;
	percentLit: number;
	daysToNew: number;
}

export function moonAt(time: Date): Moon {
	const months = (time.getTime() - A_NEW_MOON) / DAY / MONTH;
	const phase = months - Math.floor(months);
	const quarter = Math.round(phase * 4);
	const isAtQuarter = Math.abs(phase - quarter / 4) * MONTH < 0.75;
	return {
		phase,
		eighth: isAtQuarter ? (quarter * 2) % 8 : Math.floor(phase * 4) * 2 + 1,
		percentLit: Math.round(50 * (1 - Math.cos(2 * Math.PI * phase))),
		daysToNew: Math.round((1 - phase) * MONTH),
	};
}

/** Today in the time zone of whoever runs this, as `YYYY-MM-DD`. */
export function today(): string {
	const now = new Date();
	return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function addDays(date: string, days: number): string {
	return new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
}

/** The SVG path of the lit part of a disc of radius 1, as the northern hemisphere sees it. */
export function litPath(phase: number): string {
	const terminator = Math.cos(2 * Math.PI * phase);
	const isWaxing = phase < 0.5;
	const isGibbous = terminator < 0;
	const limb = `A1 1 0 0 ${Number(isWaxing)} 0 1`;
	return `M0 -1${limb}A${Math.abs(terminator).toFixed(3)} 1 0 0 ${Number(isWaxing === isGibbous)} 0 -1`;
}
