package format

import (
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"primdec/internal/algebra"
	"primdec/internal/decomp"
	"primdec/internal/output/report"
)

// This file has the sentences that the formats share. They are plain text on
// one line, which each format escapes in its own way.

// printable replaces whatever could end a line or drive a terminal.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return '?'
		}
		return r
	}, s)
}

func mapStrings(items []string, image func(string) string) []string {
	images := make([]string, len(items))
	for i, s := range items {
		images[i] = image(s)
	}
	return images
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// ringName spells a domain as in Q(a)[x, y]/(x^2-a), with the given names.
func ringName(d algebra.Domain, names []string) string {
	p := newPrinter(io.Discard, d)
	p.names = names
	return printable(p.render(func(p *printer) { p.ring(d, d.Ring.Field.String(), "Z", ", ") })) + locality(d)
}

// locality returns what follows the name of a polynomial ring or its quotient.
func locality(d algebra.Domain) string {
	if d.Local {
		return ", localised at the origin"
	}
	return ""
}

// ring prints a domain as mathematicians write it, given the names of the prime
// field and of the integers.
func (p *printer) ring(d algebra.Domain, field, integers, comma string) {
	symbols := strings.Join(p.names[p.variables:], comma)
	switch {
	case d.Integers:
		p.put(integers)
	case !d.Minpoly.IsZero():
		p.put("(", field, "[", symbols, "]/(")
		p.flat(d.Minpoly)
		p.put("))")
	case d.Symbols > 0:
		p.put(field, "(", symbols, ")")
	default:
		p.put(field)
	}
	p.put("[", strings.Join(p.names[:p.variables], comma), "]")
	if len(d.Relations) > 0 {
		p.put("/(")
		p.generators(d.Relations, comma)
		p.put(")")
	}
}

// clip shortens s to at most limit characters.
func clip(s string, limit int) string {
	if runes := []rune(s); len(runes) > limit {
		return string(runes[:limit-3]) + "..."
	}
	return s
}

// title names the command and its input. It leaves out the folder, so that the
// bytes do not depend on where the command was run.
func (d document) title() string {
	title := "primdec " + d.Command
	if d.Source != "" {
		title += " " + clip(filepath.Base(d.Source), 100)
	}
	return printable(title)
}

// summary says what the answer is, without naming the ring.
func (d document) summary() string {
	switch {
	case d.body != nil:
		return d.body.summary()
	case d.Result != nil:
		return d.resultSummary()
	case d.Ideal != nil:
		return d.idealSummary()
	}
	switch d.Local.Status {
	case "":
		return "INCOMPLETE: the run stopped before the prime was classified"
	case decomp.NotAssociated:
		return "The prime is not associated"
	}
	return "The prime is " + string(d.Local.Status)
}

func (d document) resultSummary() string {
	r := d.Result
	noun := "associated prime"
	if r.HasPrimary {
		noun = "primary component"
	} else if d.Command == report.MinimalPrimesCommand {
		noun = "minimal prime"
	}
	total, levels := count(len(r.Components), noun), r.Levels()
	switch {
	case len(r.Pending) > 0:
		return "INCOMPLETE: " + total + " and " + count(len(r.Pending), "more associated prime") + " found before the run stopped"
	case !r.Complete:
		return "INCOMPLETE: " + total + " found before the run stopped"
	case len(levels) == 0 && d.IsRestricted():
		return "No " + noun + " is among those asked for"
	case len(levels) == 0 && d.Domain.Rank > 0:
		return "The whole free module has no " + noun + "s"
	case len(levels) == 0:
		return "The unit ideal has no " + noun + "s"
	case len(r.Components[0].Prime) == 0 && d.Domain.Rank == 0:
		return "The zero ideal is prime"
	case d.Command == report.MinimalPrimesCommand:
		return total
	case len(levels) == 1:
		return total + ", none embedded"
	}
	isolated := len(levels[0])
	return total + " on " + count(len(levels), "level") + ": " + strconv.Itoa(isolated) + " isolated, " +
		strconv.Itoa(len(r.Components)-isolated) + " embedded"
}

func (d document) idealSummary() string {
	subject, basis := "Reduced basis", d.Ideal.Basis
	if d.Command == report.RadicalCommand {
		subject = "Radical"
	} else if d.Ideal.Power > 0 {
		subject = "Symbolic power " + strconv.Itoa(d.Ideal.Power)
	} else if d.Domain.Local {
		subject = "Standard basis"
	}
	switch {
	case !d.Ideal.Complete:
		return "INCOMPLETE: the run stopped before the " + strings.ToLower(subject) + " was known"
	case d.Domain.Rank > 0:
		return subject + ": " + count(len(basis)/d.Domain.Rank, "vector")
	case len(basis) == 0:
		return subject + ": the zero ideal"
	case len(basis) == 1 && basis[0].IsConstant() && basis[0].Coef(0).IsOne():
		return subject + ": the unit ideal"
	}
	return subject + ": " + count(len(basis), "generator")
}

// notes returns the sentences that follow the summary.
func (d document) notes() []string {
	var notes []string
	if d.Domain.Rank > 0 {
		notes = append(notes, "The input is a submodule of the free module of rank "+strconv.Itoa(d.Domain.Rank)+".")
	}
	notes = append(notes, d.caveats()...)
	if d.Result != nil && !d.Result.Complete {
		notes = append(notes, "More may exist, and the levels are not known.")
		if d.Result.MinimalComplete {
			notes = append(notes, "All the minimal primes are here.")
		}
	}
	if d.Result != nil && d.Symmetry != nil {
		notes = append(notes, d.symmetryNote())
		if d.Symmetry.Representatives {
			notes = append(notes, "Only one component of each orbit is shown.")
		}
	}
	if d.Ideal != nil && d.Ideal.Order.Name != "" {
		notes = append(notes, "Order: "+d.Ideal.Order.Name)
	}
	if d.Ideal != nil && d.Ideal.Length != nil {
		notes = append(notes, "Length: "+d.Ideal.Length.String())
	}
	if d.Local != nil && d.Local.Candidate != nil {
		notes = append(notes, verdictSentence(*d.Local.Candidate))
	}
	return mapStrings(notes, printable)
}

// unprovedWarning is also printed by a script as it loads.
const unprovedWarning = "NOT PROVED: the answer agrees with its image modulo a further prime"

// caveats says how the answer falls short of a proved one for the whole input.
func (d document) caveats() (notes []string) {
	if d.Unproved {
		notes = append(notes, unprovedWarning+".")
	}
	if len(d.NonZero) > 0 {
		list := newPrinter(io.Discard, d.Domain).render(func(p *printer) { p.generators(d.NonZero, ", ") })
		notes = append(notes, "Assumed non-zero: "+list+". The answer is that for the saturation by these.")
	}
	if d.MaxCodimension != nil {
		notes = append(notes, "Only the primes of codimension at most "+strconv.Itoa(*d.MaxCodimension)+".")
	}
	return notes
}

func (d document) symmetryNote() string {
	s := d.Symmetry
	if len(s.Generators) == 0 {
		if s.Found {
			return "No symmetry was found."
		}
		return "The group is trivial."
	}
	orbits := map[int]bool{}
	for _, c := range d.Result.Components {
		orbits[c.Orbit] = true
	}
	note := count(len(orbits), "orbit") + " under the group"
	if s.Found {
		note = "Symmetry found: " + note
	}
	if s.Order != nil {
		note += " of order " + s.Order.String()
	}
	return note + " generated by " + strings.Join(s.Generators, ", ") + "."
}

func verdictSentence(v report.Verdict) string {
	sentence := "The given ideal cannot be a component"
	if v.Valid {
		sentence = "The given ideal can be a component"
	}
	if v.Reason != "" {
		sentence += ": " + v.Reason
	}
	return sentence + "."
}

// pendingHeading stands above the primes that have no component yet.
const pendingHeading = "Primes without a component yet"

// heading names a level of a complete result.
func heading(level []entry) string {
	kind := "embedded"
	if level[0].Level == 1 {
		kind = "isolated"
	}
	return "Level " + strconv.Itoa(level[0].Level) + " (" + kind + ")"
}

// facts lists the numbers that are known of e.
func (e entry) facts() string {
	facts := []string{"dimension " + strconv.Itoa(e.Dimension)}
	if e.Degree != nil {
		facts = append(facts, "degree "+e.Degree.String())
	}
	if e.Multiplicity != nil {
		facts = append(facts, "multiplicity "+e.Multiplicity.String())
	}
	if e.splits() {
		facts = append(facts, strconv.Itoa(e.Absolute.Count)+" conjugates")
	} else if e.Absolute != nil {
		facts = append(facts, "absolutely prime")
	}
	if e.pending {
		facts = append(facts, "component pending")
	}
	if e.Orbit > 0 {
		facts = append(facts, "orbit "+strconv.Itoa(e.Orbit))
	}
	if e.orbitSize > 0 {
		facts[len(facts)-1] += " of size " + strconv.Itoa(e.orbitSize)
	}
	return strings.Join(facts, ", ")
}

// independent returns the names of the independent variables of e.
func (e entry) independent(names []string) []string {
	chosen := make([]string, len(e.Independent))
	for i, v := range slices.Sorted(slices.Values(e.Independent)) {
		chosen[i] = names[v]
	}
	return chosen
}

// description is facts with the independent set, if that is not empty.
func (e entry) description(names []string) string {
	if len(e.Independent) == 0 {
		return e.facts()
	}
	return e.facts() + ", independent {" + strings.Join(e.independent(names), ", ") + "}"
}
