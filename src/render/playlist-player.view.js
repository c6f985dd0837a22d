// Each track is a link to its file, which this plays in the list's player instead, going on to the next at its end.
const play = (track) => {
	const list = track.closest('[data-playlist]');
	const player = list.querySelector('audio,video');
	if (track.ariaCurrent) return player.paused ? player.play() : player.pause();
	list.querySelector('[aria-current]').ariaCurrent = null;
	track.ariaCurrent = true;
	player.src = track.href;
	player.play();
};
on('click', (event) => {
	const track = event.target.closest('[data-playlist] [data-track]');
	if (!track || hasModifier(event)) return;
	event.preventDefault();
	play(track);
});
on(
	'ended',
	({ target }) => {
		const tracks = [...(target.closest('[data-playlist]')?.querySelectorAll('[data-track]') ?? [])];
		const next = tracks[tracks.findIndex((track) => track.ariaCurrent) + 1];
		if (next) play(next);
	},
	{ capture: true },
);
