const english = {
	contents: 'In this story',
	phases: [
		'New Moon',
		'Waxing crescent',
		'First quarter',
		'Waxing gibbous',
		'Full Moon',
		'Waning gibbous',
		'Last quarter',
		'Waning crescent',
	],
	lit: (percent: number): string => `${percent}% lit.`,
	darkest: 'The darkest sky of the month.',
	newMoonIn: (days: number): string => `New Moon in about ${days} ${days === 1 ? 'day' : 'days'}.`,
	evening: 'Evening of',
	dayBefore: 'Day before',
	dayAfter: 'Day after',
	notTonight: 'Without JavaScript, this is the Moon of the day on which the page was published.',
	start: 'Start',
	pause: 'Pause',
	reset: 'Reset',
	timeIsUp: 'Time is up.',
};

type Words = typeof english;

const french: Words = {
	contents: 'Dans cet article',
	phases: [
		'Nouvelle Lune',
		'Premier croissant',
		'Premier quartier',
		'Gibbeuse croissante',
		'Pleine Lune',
		'Gibbeuse décroissante',
		'Dernier quartier',
		'Dernier croissant',
	],
	lit: (percent) => `Éclairée à ${percent}\u00a0%.`,
	darkest: 'Le ciel le plus noir du mois.',
	newMoonIn: (days) => `Nouvelle Lune dans ${days} ${days === 1 ? 'jour' : 'jours'} environ.`,
	evening: 'Soirée du',
	dayBefore: 'La veille',
	dayAfter: 'Le lendemain',
	notTonight: 'Sans JavaScript, c’est la Lune du jour où la page a été publiée.',
	start: 'Démarrer',
	pause: 'Pause',
	reset: 'Remettre à zéro',
	timeIsUp: 'Le temps est écoulé.',
};

/** What the blocks say on a page in this language, such as `fr-FR`. */
export function wordsIn(language: string): Words {
	return language.startsWith('fr') ? french : english;
}
