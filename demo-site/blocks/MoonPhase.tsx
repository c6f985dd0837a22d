/** @jsxImportSource preact */
import type { BlockProps } from 'astro-gutenberg';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { addDays, litPath, moonOn } from './moon.ts';
import './instrument.css';

export default function MoonPhase({ attributes }: BlockProps<'afterglow/moon-phase'>): JSX.Element {
	const [date, setDate] = useState(attributes.date);
	const { phase, name, percentLit, daysToNew } = moonOn(date);
	const wait = daysToNew === 1 ? '1 day' : `${daysToNew} days`;
	return (
		<div class="instrument instrument--moon">
			<svg viewBox="-1 -1 2 2" width="132" height="132" aria-hidden="true">
				<circle r="1" fill="#262c52" />
				<path d={litPath(phase)} fill="#f4ecd6" />
			</svg>
			<div>
				<p role="status">
					<strong class="instrument__reading">{name}</strong>
					{percentLit}% lit. {name === 'New Moon' ? 'The darkest sky of the month.' : `New Moon in about ${wait}.`}
				</p>
				<div class="instrument__controls">
					<label>
						Evening of
						<input
							type="date"
							value={date}
							max="9999-12-30"
							onChange={({ currentTarget: { value, validity } }) => value && validity.valid && setDate(value)}
						/>
					</label>
					<button type="button" onClick={() => setDate(addDays(date, -1))}>
						Day before
					</button>
					<button type="button" onClick={() => setDate(addDays(date, 1))}>
						Day after
					</button>
				</div>
			</div>
		</div>
	);
}
