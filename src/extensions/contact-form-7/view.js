// Sends a form to Contact Form 7's feedback route, and shows the answer with the plugin's classes and events.
const FORM = 'form[data-gutenberg-form=contact-form-7]';
const WRAP = '.wpcf7-form-control-wrap';
/** For each status of an answer, the form's class. */
const CLASSES = {
	validation_failed: 'invalid',
	acceptance_missing: 'unaccepted',
	mail_sent: 'sent',
	mail_failed: 'failed',
	spam: 'spam',
	aborted: 'aborted',
};
const EVENTS = { sent: 'mailsent', failed: 'mailfailed' };

// A field's name hides the form's property of that name, such as `action`, so attributes are read as such.
const setting = (form, name) => form.getAttribute(`data-gutenberg-form-${name}`);
const all = (parent, selector) => [...parent.querySelectorAll(selector)];
const named = (form, name) =>
	all(form, ':is(input,select,textarea)').filter((it) => [name, `${name}[]`].includes(it.name));
const announcer = (form, part) => form.closest('.wpcf7')?.querySelector(`.screen-reader-response ${part}`);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

function emit(form, name, more) {
	const formData = more.formData ?? new FormData(form);
	const detail = {
		contactFormId: Number(formData.get('_wpcf7')),
		pluginVersion: formData.get('_wpcf7_version'),
		contactFormLocale: formData.get('_wpcf7_locale'),
		unitTag: formData.get('_wpcf7_unit_tag'),
		containerPostId: Number(formData.get('_wpcf7_container_post')),
		status: form.getAttribute('data-status'),
		inputs: [...formData].filter(([key]) => key[0] !== '_').map(([name, value]) => ({ name, value })),
		formData,
		...more,
	};
	form.dispatchEvent(new CustomEvent(`wpcf7${name}`, { bubbles: true, detail }));
}

function setStatus(form, status, message = '') {
	const prevStatus = form.getAttribute('data-status');
	form.classList.remove(prevStatus ?? 'init');
	form.classList.add(status);
	form.setAttribute('data-status', status);
	for (const output of [announcer(form, '[role=status]'), ...all(form, '.wpcf7-response-output')]) {
		if (output) output.textContent = message;
	}
	if (status !== prevStatus) emit(form, 'statuschanged', { prevStatus });
}

/** Shows a field's error, or takes it away. */
function mark(form, wrap, message, id) {
	const controls = all(wrap, '.wpcf7-form-control,input:not([type=hidden])');
	const old = wrap.querySelector('.wpcf7-not-valid-tip');
	if (!old && !message) return;
	document.getElementById(old?.dataset.error)?.remove();
	old?.remove();
	for (const control of controls) {
		if (control.matches('.wpcf7-form-control')) control.classList.toggle('wpcf7-not-valid', Boolean(message));
		if (control.name) control.ariaInvalid = Boolean(message);
		if (message) control.setAttribute('aria-describedby', id);
		else control.removeAttribute('aria-describedby');
	}
	if (!message) return;
	const tip = make('span', { className: 'wpcf7-not-valid-tip', ariaHidden: true, textContent: message });
	tip.dataset.error = id;
	wrap.append(tip);
	announcer(form, 'ul')?.append(make('li', { id, textContent: message }));
}

function showErrors(form, errors) {
	for (const wrap of all(form, WRAP)) mark(form, wrap);
	for (const { field, into, message, error_id: id } of errors) {
		// Before version 5.6, only a selector named the field.
		const wrap = named(form, field ?? into?.split('.').pop())[0]?.closest(WRAP);
		if (wrap) mark(form, wrap, message, id);
	}
	form.querySelector('[aria-invalid=true]')?.focus();
}

function showQuiz(form, quiz = {}) {
	for (const [name, [question, hash]] of Object.entries(quiz)) {
		for (const field of named(form, name)) {
			field.value = '';
			field.closest(WRAP).querySelector('.wpcf7-quiz-label').textContent = question;
		}
		for (const field of named(form, `_wpcf7_quiz_answer_${name}`)) field.value = hash;
	}
}

/** Brings up to date what follows the fields: counts of characters, reflections, and the text beside "Other". */
function update(form) {
	for (const counter of all(form, '.wpcf7-character-count')) {
		const { dataset, classList } = counter;
		const length = named(form, dataset.targetName)[0]?.value.trim().length ?? 0;
		dataset.currentValue = classList.contains('down') ? dataset.startingValue - length : length;
		counter.textContent = dataset.currentValue;
		classList.toggle('too-long', length > dataset.maximumValue);
		classList.toggle('too-short', length < dataset.minimumValue);
	}
	for (const text of all(form, '.wpcf7-free-text')) text.disabled = !text.parentNode.querySelector(':checked');
	for (const mirror of all(form, '[data-reflection-of]')) {
		const name = mirror.dataset.reflectionOf;
		const data = new FormData(form);
		const values = [...data.getAll(name), ...data.getAll(`${name}[]`)].map((it) => it.name ?? it).filter(Boolean);
		if (mirror.matches('output')) {
			mirror.textContent = values[0] ?? mirror.dataset.default;
			continue;
		}
		for (const output of all(mirror, 'output')) {
			if (output.matches('[data-default]')) output.hidden = values.length > 0;
			else output.remove();
		}
		mirror.append(...values.map((textContent) => make('output', { textContent })));
	}
}

const scripts = {};
function load(src) {
	scripts[src] ??= new Promise((onload, reject) => {
		const onerror = () => {
			delete scripts[src];
			reject(new Error(src));
		};
		document.head.append(make('script', { src, onload, onerror }));
	});
	return scripts[src];
}

async function recaptchaToken(key) {
	await load(`https://www.google.com/recaptcha/api.js?render=${encodeURIComponent(key)}`);
	await new Promise((resolve) => window.grecaptcha.ready(resolve));
	return window.grecaptcha.execute(key, { action: 'contactform' });
}

/** Its script draws the widgets that are there when it loads, and so none on a page that a router shows later. */
function showTurnstile(form) {
	const widgets = all(form, '.cf-turnstile');
	if (window.turnstile) for (const widget of widgets) window.turnstile.render(widget);
	else load('https://challenges.cloudflare.com/turnstile/v0/api.js');
	onLeave(() => {
		for (const widget of widgets) window.turnstile?.remove(widget);
	});
}

async function ask(url, options) {
	const text = await (await fetch(url, options)).text();
	// A host may print PHP's notices before the JSON.
	return JSON.parse(text.slice(Math.max(0, text.indexOf('{"'))));
}

async function answerTo(form, body) {
	const key = setting(form, 'recaptcha');
	try {
		if (key) body.set('_wpcf7_recaptcha_response', await recaptchaToken(key));
		const answer = await ask(form.getAttribute('action'), { method: 'POST', body });
		if (typeof answer.status === 'string') return answer;
		console.error(answer);
	} catch (error) {
		console.error(error);
	}
	return { status: 'mail_failed', message: setting(form, 'failure') };
}

async function send(form, submitter) {
	const formData = new FormData(form, submitter);
	emit(form, 'beforesubmit', { formData });
	setStatus(form, 'submitting');
	const apiResponse = await answerTo(form, formData);
	const status = CLASSES[apiResponse.status] ?? `custom-${apiResponse.status.replace(/[^a-z\d]+/gi, '-')}`;
	const detail = { formData, apiResponse, status: apiResponse.status };
	setStatus(form, status, apiResponse.message);
	showErrors(form, apiResponse.invalid_fields ?? []);
	if (!status.startsWith('custom-')) emit(form, EVENTS[status] ?? status, detail);
	emit(form, 'submit', detail);
	if (status === 'sent') {
		HTMLFormElement.prototype.reset.call(form);
		update(form);
		emit(form, 'reset', { apiResponse: {} });
	}
	for (const field of named(form, '_wpcf7_posted_data_hash')) field.value = apiResponse.posted_data_hash ?? '';
	showQuiz(form, apiResponse.quiz);
	// Its token is good for one request.
	for (const widget of all(form, '.cf-turnstile')) window.turnstile?.reset(widget);
}

function onForm(type, listener) {
	const forOurs = (event) => {
		const form = event.target.closest?.(FORM);
		if (form) listener(form, event);
	};
	on(type, forOurs, { target: window, capture: true });
}

onForm('submit', (form, event) => {
	event.preventDefault();
	if (!form.matches('.submitting')) send(form, event.submitter);
});
onForm('input', (form, { target }) => {
	const group = target.closest('.wpcf7-exclusive-checkbox');
	if (group && target.checked) for (const box of all(group, '[type=checkbox]')) box.checked = box === target;
	const wrap = target.closest(WRAP);
	if (wrap) mark(form, wrap);
	update(form);
});
onForm('change', (_, { target }) => {
	if (target.type === 'url' && /^[^:]+\.[^:]+$/.test(target.value)) target.value = `http://${target.value}`;
});
onForm('click', (form, { target }) => {
	if (target.type !== 'reset') return;
	showErrors(form, []);
	setStatus(form, 'init');
	setTimeout(update, 0, form);
});

function start() {
	for (const form of all(document, `${FORM}:not([novalidate])`)) {
		// WordPress checks the fields, in the form's own words.
		form.setAttribute('novalidate', '');
		form.closest('.wpcf7')?.classList.replace('no-js', 'js');
		update(form);
		if (setting(form, 'turnstile') !== null) showTurnstile(form);
		// A quiz that was drawn from an export has no hash of its answer.
		if (form.querySelector('[name^=_wpcf7_quiz_answer_][value=""]')) {
			ask(form.getAttribute('action').replace(/feedback$/, 'refill')).then(
				({ quiz }) => showQuiz(form, quiz),
				console.error,
			);
		}
	}
}
start();
