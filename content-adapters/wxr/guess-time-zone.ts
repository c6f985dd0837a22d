import { offsetOfPair, readAsUtc } from '../../src/site/dates.ts';
import { isPublished } from '../../src/site/privacy.ts';
import type { SourceEntry } from '../../src/site/source.ts';
import { formatOffset, offsetAt } from '../../src/values/time-zone.ts';

/** One zone for each set of rules for summer time. The list is fixed, so that every machine picks alike. */
const ZONES = `Europe/London Europe/Berlin Europe/Athens Europe/Moscow Europe/Istanbul Atlantic/Azores America/New_York
	America/Chicago America/Denver America/Los_Angeles America/Anchorage America/Halifax America/St_Johns America/Mexico_City
	America/Sao_Paulo America/Santiago America/Asuncion America/Havana Africa/Cairo Africa/Casablanca Asia/Jerusalem Asia/Beirut
	Asia/Tehran Australia/Sydney Australia/Adelaide Pacific/Auckland`.split(/\s+/);

const MAX_SAMPLES = 200;

/** An export has no time zone, but each entry's local and UTC dates show the offset on its day. */
export function guessTimeZone(entries: readonly SourceEntry[]): string | undefined {
	// A scheduled entry's dates say what the zone was when it was saved, and not on its day.
	const all = entries
		.filter(isPublished)
		.flatMap(({ date, dateGmt }) => {
			const offset = offsetOfPair(date, dateGmt);
			return offset === undefined ? [] : [{ offset, instant: readAsUtc(dateGmt) ?? 0 }];
		})
		.sort((a, b) => b.instant - a.instant || a.offset - b.offset);
	const step = Math.ceil(all.length / MAX_SAMPLES);
	const samples = all.filter((_, index) => index % step === 0);
	const [newest] = samples;
	if (!newest) return undefined;
	// A site can change its zone, and the newest entry shows the one that it has now.
	const fixed = newest.offset === 0 ? 'UTC' : formatOffset(newest.offset);
	if (samples.every(({ offset }) => offset === newest.offset)) return fixed;
	const fitsOf = (zone: string): number =>
		samples.filter(({ instant, offset }) => offsetAt(instant, zone) === offset).length;
	const candidates = [fixed, ...ZONES].filter((zone) => offsetAt(newest.instant, zone) === newest.offset);
	return candidates.map((zone) => ({ zone, fits: fitsOf(zone) })).sort((a, b) => b.fits - a.fits)[0]?.zone;
}
