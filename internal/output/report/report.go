package report

import "primdec/internal/decomp"

// A Report is the answer to a question other than a decomposition, an ideal or
// the status of a prime. It is a pointer to one of the types of this file.
type Report interface {
	Kind() Kind
	// IsComplete is false if the run stopped before it had all of the answer.
	IsComplete() bool
	// Count is the number of items, for the summary of a batch.
	Count() int
}

// MaxDigits bounds the digits after the point of a coordinate.
const MaxDigits = 100_000

// Factors is the Report of factor.
type Factors struct {
	// List has an entry for each generator of the input, or after a stop for the first few.
	List     []decomp.Factorization
	Complete bool
}

// Kind implements Report.
func (*Factors) Kind() Kind { return KindFactors }

// IsComplete implements Report.
func (r *Factors) IsComplete() bool { return r.Complete }

// Count implements Report: it counts the distinct factors of each generator.
func (r *Factors) Count() (n int) {
	for _, f := range r.List {
		n += len(f.Powers)
	}
	return n
}

// Decision is the Report of is.
type Decision struct {
	Property decomp.Property
	decomp.Decision
	Complete bool
}

// DecisionCommand returns the name of the command that decides a property.
func DecisionCommand(property decomp.Property) string { return "is " + string(property) }

// Kind implements Report.
func (*Decision) Kind() Kind { return KindDecision }

// IsComplete implements Report.
func (r *Decision) IsComplete() bool { return r.Complete }

// Count implements Report: it is 1 for a yes.
func (r *Decision) Count() int {
	if r.Holds {
		return 1
	}
	return 0
}

// Parts is the Report of equidim.
type Parts struct {
	List []decomp.Part
	// Hull says that only the first part was asked for.
	Hull     bool
	Complete bool
}

// Kind implements Report.
func (*Parts) Kind() Kind { return KindParts }

// IsComplete implements Report.
func (r *Parts) IsComplete() bool { return r.Complete }

// Count implements Report.
func (r *Parts) Count() int { return len(r.List) }

// Cells is the Report of cellular.
type Cells struct {
	List     []decomp.Cell
	Complete bool
}

// Kind implements Report.
func (*Cells) Kind() Kind { return KindCells }

// IsComplete implements Report.
func (r *Cells) IsComplete() bool { return r.Complete }

// Count implements Report.
func (r *Cells) Count() int { return len(r.List) }

// Points is the Report of points.
type Points struct {
	decomp.Solutions
	Complete bool
}

// Kind implements Report.
func (*Points) Kind() Kind { return KindPoints }

// IsComplete implements Report.
func (r *Points) IsComplete() bool { return r.Complete }

// Count implements Report.
func (r *Points) Count() int { return len(r.Points) }
