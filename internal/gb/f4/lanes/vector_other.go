//go:build !amd64 || purego

package lanes

const vectorised = false

var (
	takeVector      = (*Moduli).takePortable
	drainVector     = (*Moduli).drainPortable
	subRowVector    = (*Moduli).subRowPortable
	subRowsVector   = (*Moduli).subRowsPortable
	addDigitsVector = (*Moduli).addDigitsPortable
)
