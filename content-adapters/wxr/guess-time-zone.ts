import { groupBy } from '../../src/site/collections.ts';
import { offsetOfPair, readAsUtc } from '../../src/site/dates.ts';
import type { SourceEntry } from '../../src/site/source.ts';
import { formatOffset, offsetAt } from '../../src/site/time-zone.ts';

/** One zone for each set of rules for summer time. The list is fixed, so that every machine picks alike. */
const ZONES = `Europe/London Europe/Berlin Europe/Athens Europe/Moscow Europe/Istanbul Atlantic/Azores America/New_York
	America/Chicago America/Denver America/Los_Angeles America/Anchorage America/Halifax America/St_Johns America/Mexico_City
	America/Sao_Paulo America/Santiago America/Asuncion America/Havana Africa/Cairo Africa/Casablanca Asia/Jerusalem Asia/Beirut
	Asia/Tehran Australia/Sydney Australia/Adelaide Pacific/Auckland`.split(/\s+/);

const MAX_SAMPLES = 200;

/** An export has no time zone, but each entry's local and UTC dates show the offset on its day. */
export function guessTimeZone(entries: readonly SourceEntry[]): string | undefined {
	const all = entries
		.flatMap(({ date, dateGmt }) => {
			const offset = offsetOfPair(date, dateGmt);
			return offset === undefined ? [] : [{ offset, instant: readAsUtc(dateGmt) ?? 0 }];
		})
		.sort((a, b) => b.instant - a.instant || a.offset - b.offset);
	const step = Math.ceil(all.length / MAX_SAMPLES);
	const samples = all.filter((_, index) => index % step === 0);
	const [commonest] = [...groupBy(samples, ({ offset }) => [offset])].sort(([, a], [, b]) => b.length - a.length);
	if (!commonest) return undefined;
	let best = { zone: commonest[0] === 0 ? 'UTC' : formatOffset(commonest[0]), fits: commonest[1].length };
	for (const zone of ZONES) {
		if (best.fits === samples.length) break;
		const fits = samples.filter(({ instant, offset }) => offsetAt(instant, zone) === offset).length;
		if (fits > best.fits) best = { zone, fits };
	}
	return best.zone;
}
