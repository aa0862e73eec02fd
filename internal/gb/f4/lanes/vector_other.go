//go:build !amd64 || purego

package lanes

const vectorised = false

var (
	takeVector    = (*Moduli).takePortable
	subRowVector  = (*Moduli).subRowPortable
	subRowsVector = (*Moduli).subRowsPortable
)
