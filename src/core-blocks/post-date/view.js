// Words such as "3 days ago" would go stale in a static page, so the browser writes them over the date.
const units = { year: 31536e3, month: 2592e3, week: 604800, day: 86400, hour: 3600, minute: 60, second: 1 };
for (const time of document.querySelectorAll('time[data-relative]')) {
	const seconds = (Date.parse(time.dateTime) - Date.now()) / 1e3;
	const [unit, length] = Object.entries(units).find(([, length]) => Math.abs(seconds) >= length) ?? ['second', 1];
	const words = new Intl.RelativeTimeFormat(time.dataset.relative).format(Math.round(seconds / length), unit);
	(time.firstElementChild ?? time).textContent = words;
}
