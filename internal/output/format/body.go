package format

import "primdec/internal/output/report"

// A document is an answer as the formats see it.
type document struct {
	report.Document
	// body is nil unless there is a Report.
	body body
}

func (d document) representativesOnly() bool { return d.Symmetry != nil && d.Symmetry.Representatives }

// A body has the wording and the data of a report.Report, so that the formats
// need not know its command. Each kind has a file, such as factors.go.
type body interface {
	// summary says what the answer is, on one line.
	summary() string
	// text and latex print what follows the summary and the ring.
	text(*printer)
	latex(*printer)
	// json prints the report's keys, each after a comma.
	json(*printer)
	// script returns what a script assigns to L, and a sentence that explains it.
	script() (value list, remark string)
}

func bodyOf(r report.Report) body {
	switch r := r.(type) {
	case *report.Factors:
		return factorsBody{r}
	case *report.Decision:
		return decisionBody{r}
	case *report.Parts:
		return partsBody{r}
	case *report.Cells:
		return cellsBody{r}
	case *report.Points:
		return pointsBody(*r)
	}
	return nil
}
