#!/usr/bin/env bash
# Puts the bridges to the peers' own tests.
#
#   peers.sh singular FILE...   testPrimary on primdecFast, for the ideal I of each file
#   peers.sh m2 PACKAGE...      each test of each Macaulay2 package, without Primdec and with it
#
# A test fails if it passes only without. It is marked slow, which is no failure,
# if it takes more than 1.5 times as long plus 0.3 s.
#
# PRIMDEC names the binary. LIMIT bounds each file or test, in seconds.
set -euo pipefail
binary=$(command -v "${PRIMDEC:-primdec}")
binary=$(realpath "$binary")
limit=${LIMIT:-120}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
system=$1
shift
"$binary" bridge "$system" --dir "$scratch" >/dev/null
failures=0

singular() {
	local verdict
	verdict=$({
		echo 'LIB "primdec.lib"; LIB "fastprimdec.lib";'
		cat "$1"
		cat <<-'SCRIPT'
			// testPrimary refuses the integers, so there its steps are taken here.
			proc accepts(list pairs, ideal given) {
			  if (hasFieldCoefficient(basering)) { return(testPrimary(pairs, given)); }
			  ideal meet = pairs[1][1];
			  for (int @i = 2; @i <= size(pairs); @i++) { meet = intersect(meet, pairs[@i][1]); }
			  return(size(reduce(meet, std(given))) + size(reduce(given, std(meet))) == 0);
			}
			"verdict", accepts(primdecFast(I), I); quit;
		SCRIPT
	} | PRIMDEC=$binary SINGULARPATH=$scratch timeout "$limit" Singular -q --no-rc --no-warn 2>&1) || true
	if [[ $verdict == 'verdict 1' ]]; then
		echo "accepted  $1"
	else
		echo "FAILED    $1: ${verdict:-out of time}"
		failures=$((failures + 1))
	fi
}

# The tests of Macaulay2 1.21 that pin what primdec need not match:
# MinimalPrimes 70, the order of the primes of ideal(a*d) over Z, and that no strategy takes a field of fractions.
declare -A pinned=([MinimalPrimes]='70')

m2() {
	# Each start of the binary leaves a line, which shows that a test has asked it.
	cat >"$scratch/counted" <<-'SCRIPT'
		#!/bin/sh
		echo >>"$SCRATCH/starts"
		exec "$BINARY" "$@"
	SCRIPT
	chmod +x "$scratch/counted"
	: >"$scratch/starts"
	cat >"$scratch/check.m2" <<-'SCRIPT'
		(() -> (
		    name := getenv "PACKAGE";
		    file := suffix -> getenv "SCRATCH" | suffix;
		    texts := tests loadPackage(name, LoadDocumentation => true, Reload => true);
		    -- A fork keeps each test from the others, and spares it the start of Macaulay2.
		    attempt := (i, withPrimdec) -> (
			file "/test.m2" << code texts#i << close;
			file "/outcome" << "(false, 0)" << close;
			flush stdio;
			if (child := fork()) != 0 then (wait child; return value get file "/outcome");
			if withPrimdec then needsPackage("Primdec", FileName => file "/Primdec.m2");
			timed := elapsedTiming try (alarm value getenv "LIMIT"; load file "/test.m2"; true) else false;
			file "/outcome" << toExternalString(timed#1, round(1000 * timed#0)) << close;
			exit 0);
		    pinned := set value("{" | getenv "PINNED" | "}");
		    asking := 0;
		    failed := select(#texts, i -> (
			    (passes, alone) := attempt(i, false);
			    before := get file "/starts";
			    (passed, together) := attempt(i, true);
			    asks := get file "/starts" != before;
			    if asks then asking = asking + 1;
			    verdict := if not passed then (if not passes then "fails anyway" else if pinned#?i then "pinned" else "FAILED")
			    else if together > 1.5 * alone + 300 then "slow" else "passed";
			    print demark(" ", toString \ {"::", name, i, verdict, alone, "ms alone,", together, if asks then "ms with primdec" else "ms without a call"});
			    verdict == "FAILED"));
		    print demark(" ", toString \ {"::", name, #texts, "tests,", asking, "ask primdec,", #failed, "failed"});
		    exit if asking > 0 and #failed == 0 then 0 else 1))()
	SCRIPT
	PACKAGE=$1 PINNED=${pinned[$1]:-} SCRATCH=$scratch BINARY=$binary PRIMDEC=$scratch/counted LIMIT=$limit \
		M2 -q --silent --stop --no-debug --no-readline "$scratch/check.m2" </dev/null 2>&1 | sed -n 's/^.*:: //p' || failures=$((failures + 1))
}

for argument; do "$system" "$argument"; done
((failures == 0))
