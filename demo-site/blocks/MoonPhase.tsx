/** @jsxImportSource preact */
import type { BlockProps } from 'astro-gutenberg';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { moonPhase } from './index.ts';
import { addDays, litPath, moonAt, today } from './moon.ts';
import { wordsIn } from './words.ts';
import './instrument.css';

type Props = BlockProps<'afterglow/moon-phase', typeof moonPhase>;

export default function MoonPhase({ attributes, data }: Props): JSX.Element {
	const words = wordsIn(data.language);
	// The first rendering must match the built page, so the reader's date and time zone come in only after it.
	const [date, setDate] = useState(data.date);
	const [isHydrated, setIsHydrated] = useState(false);
	useLayoutEffect(() => {
		setDate(attributes.date ?? today());
		setIsHydrated(true);
	}, [attributes.date]);

	const { phase, eighth, percentLit, daysToNew } = moonAt(new Date(`${date}T21:00${isHydrated ? '' : 'Z'}`));
	return (
		<div class="instrument instrument--moon">
			<svg viewBox="-1 -1 2 2" width="132" height="132" aria-hidden="true">
				<circle r="1" fill="#262c52" />
				<path d={litPath(phase)} fill="#f4ecd6" />
			</svg>
			<div>
				<p role="status">
					<strong class="instrument__reading">{words.phases[eighth]}</strong>
					{`${words.lit(percentLit)} ${eighth === 0 ? words.darkest : words.newMoonIn(daysToNew)}`}
				</p>
				<div class="instrument__controls">
					<label>
						{words.evening}
						<input
							type="date"
							value={date}
							max="9999-12-30"
							readOnly={!isHydrated}
							onChange={({ currentTarget: { value, validity } }) => value && validity.valid && setDate(value)}
						/>
					</label>
					<button type="button" disabled={!isHydrated} onClick={() => setDate(addDays(date, -1))}>
						{words.dayBefore}
					</button>
					<button type="button" disabled={!isHydrated} onClick={() => setDate(addDays(date, 1))}>
						{words.dayAfter}
					</button>
				</div>
				{!attributes.date && <noscript>{words.notTonight}</noscript>}
			</div>
		</div>
	);
}
