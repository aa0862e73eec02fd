//go:build unix

package main

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"
)

// A question is a command of primdec with the call that answers it in a peer.
type question struct {
	command string
	// One of these is set. It is an expression in the ideal I, after any statements that prepare for it.
	singular, macaulay2 string
	inputs              []input
}

var questions = []question{
	{command: "is prime", macaulay2: "isPrime I", inputs: []input{minors(4, 5), adjacentMinors(3, 5)}},
	{command: "is primary", macaulay2: "isPrimary I", inputs: []input{adjacentMinors(3, 4), cyclic(5)}},
	{command: "is radical", macaulay2: "radical I == I", inputs: []input{adjacentMinors(3, 5), cyclic(5)}},
	{command: "points", singular: `LIB "solve.lib"; solve(I, 15, 1, "nodisplay")`, inputs: []input{katsura(6), cyclic(6), chebyshev(200)}},
	{command: "equidim", singular: "equidim(I)", inputs: []input{adjacentMinors(4, 4), permanents(3, 5)}},
	{command: "symbolic --power 3", macaulay2: `needsPackage "SymbolicPowers"; symbolicPower(I, 3, UseMinimalPrimes => true)`,
		inputs: []input{minors(2, 4), monomialCurve(4, 5, 6, 7), edgeIdeal(9)}},
	{command: "cellular", macaulay2: `needsPackage "Binomials"; binomialCellularDecomposition I`,
		inputs: []input{adjacentMinors(3, 4), permanents(3, 3)}},
	{command: "gb --order lex", singular: "ring S = 0, (VARIABLES), lp; ideal I = imap(R, I); stdfglm(I)", inputs: []input{katsura(6)}},
	{command: "--absolute", singular: "absPrimdecGTZ(I)", inputs: []input{norm(2, 4), norm(3, 3), cyclic(6)}},
	{command: "decompose", singular: `LIB "mprimdec.lib"; modDec(I)`, inputs: []input{banded(2, edgeIdeal(6)), banded(2, edgeIdeal(7)), banded(2, permanents(2, 3))}},
	{command: "decompose", singular: "primdecGTZ(I)", inputs: []input{local(permanents(3, 3)), local(adjacentMinors(2, 6))}},
	{command: "decompose", singular: `LIB "primdecint.lib"; int n = char(R); ring S = integer, (VARIABLES), dp; ideal I = imap(R, I), n; primdecZ(I)`,
		inputs: []input{modulo(30, adjacentMinors(3, 3)), modulo(12, permanents(2, 4))}},
	{command: "gb", singular: "groebner(I)", inputs: []input{denseSystem(4, 1, 5), denseSystem(2, 2, 6)}},
	{command: "decompose", singular: "primdecGTZ(I)", inputs: []input{denseSystem(3, 1, 4), denseSystem(2, 2, 4), overField("0", "a^2+a+1", cyclic(4)), overField("3", "a^2+1", cyclic(4))}},
	{command: "decompose", singular: "vdim(std(I))", inputs: []input{local(jacobian(9, 11, 14))}},
	{command: "factor", singular: "factorize(I[1])", inputs: []input{denseProduct(4, 16), denseProduct(2, 70), swinnertonDyer(8), sparseCurve(300)}},
}

// questions prints a table of CPU times for the commands that begin with b.command.
func (b bench) questions() {
	b.out.Println("| command | input | `primdec` | peer | call | ratio |")
	b.out.Println("|---|---|--:|--:|---|--:|")
	for _, q := range questions {
		if !strings.HasPrefix(q.command, b.command) {
			continue
		}
		for _, in := range q.inputs {
			ours := run(b.limit, in.singular(), io.Discard, b.binary, slices.Concat(strings.Fields(q.command), []string{"-", "--format", "json"})...)
			if ours.state == finished {
				ours.elapsed = ours.cpu
			}
			theirs, call := q.askPeer(b.limit, in)
			b.out.Printf("| `%s` | %s | %s | %s | %s | %s |\n", q.command, in.name, seconds(ours), seconds(theirs), call, ratio(theirs, ours))
		}
	}
}

// askPeer returns the peer's run, and the name of what it called.
func (q question) askPeer(limit time.Duration, in input) (o outcome, call string) {
	script := strings.ReplaceAll(q.singular+q.macaulay2, "VARIABLES", strings.Join(in.variables, ","))
	end := strings.LastIndexByte(script, ';') + 1
	before, expression := script[:end], strings.TrimSpace(script[end:])
	call = "`" + expression[:strings.IndexAny(expression, " (")] + "`"
	if q.singular != "" {
		return runPeer(limit, `LIB "primdec.lib"; `+in.singular()+before+`system("--ticks-per-sec", 1000); option(redSB); int @t = timer;
			def @result = `+expression+`; "@seconds " + string(timer - @t) + "e-3"; quit;`, "Singular", "--quiet", "--no-warn"), "Singular " + call
	}
	return runPeer(limit, before+in.macaulay2()+`print("@seconds " | toString first timing (`+expression+"));\n", "M2", "--script", "/dev/stdin"), "Macaulay2 " + call
}

func seconds(o outcome) string {
	if o.state != finished {
		return o.String()
	}
	return fmt.Sprintf("%.3f s", o.elapsed.Seconds())
}
