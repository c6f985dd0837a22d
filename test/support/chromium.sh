#!/bin/sh
# Runs $CHROMIUM without the pop-ups of its address bar, which it would load unseen for each page that a test opens,
# at a second of CPU time each. Chromium heeds only the last --disable-features, so they join Playwright's own.
for argument; do
	shift
	case $argument in --disable-features=*) argument="$argument,WebUIOmniboxPopup,WebUIOmniboxAimPopup" ;; esac
	set -- "$@" "$argument"
done
exec "$CHROMIUM" "$@"
