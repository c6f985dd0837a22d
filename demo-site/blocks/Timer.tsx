/** @jsxImportSource preact */
import type { BlockProps } from 'astro-gutenberg';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { timer } from './index.ts';
import { wordsIn } from './words.ts';
import './instrument.css';

type Props = BlockProps<'afterglow/timer', typeof timer> & { children?: ComponentChildren };

export default function Timer({ attributes: { label, minutes }, data, children }: Props): JSX.Element {
	const words = wordsIn(data.language);
	const total = Math.round(minutes * 60);
	const [left, setLeft] = useState(total);
	// A phone stops a page's timers while its screen is off, so the time left comes from the clock.
	const [endsAt, setEndsAt] = useState<number>();

	useEffect(() => {
		if (endsAt === undefined) return;
		const interval = setInterval(() => {
			const seconds = Math.max(0, Math.ceil((endsAt - Date.now()) / 1000));
			setLeft(seconds);
			if (seconds === 0) setEndsAt(undefined);
		}, 250);
		return () => clearInterval(interval);
	}, [endsAt]);

	const toggle = (): void => setEndsAt(endsAt ? undefined : Date.now() + (left || total) * 1000);
	const reset = (): void => {
		setEndsAt(undefined);
		setLeft(total);
	};
	return (
		<div class="instrument">
			<p>
				<strong>{label}</strong>
				<span class="instrument__reading" role="timer">
					{Math.floor(left / 60)}:{String(left % 60).padStart(2, '0')}
				</span>
			</p>
			{children}
			<div class="instrument__controls">
				<button type="button" onClick={toggle}>
					{endsAt ? words.pause : words.start}
				</button>
				<button type="button" onClick={reset}>
					{words.reset}
				</button>
				<span role="status">{left === 0 && words.timeIsUp}</span>
			</div>
		</div>
	);
}
