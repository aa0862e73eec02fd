// Package tree is what every grammar produces and the evaluator consumes.
//
// Offsets serve as time: a name means what it meant at its own offset, and a
// node has its effect at its end. So any node can be evaluated late, or never.
package tree

// MaxNesting bounds the depth of brackets and of lists.
const MaxNesting = 5000

// A Node is an expression or a statement. Nodes may be shared.
type Node struct {
	Op      Op
	Slot    int32 // where the evaluator keeps the value, or 0
	At, End int
	Text    string
	Args    []*Node
	// A Sum has Terms, each of which takes its factors from Powers in turn. They
	// are flat because nearly all of a long input is sums of monomials.
	Terms  []Term
	Powers []Power
}

// A Term is a product of at least one power, perhaps after a coefficient.
type Term struct {
	Coefficient string // as written: empty, 3 or 3/4
	At, Factors int32
	Minus       bool
}

// A Power raises one of the Args of its sum.
type Power struct{ Atom, Exponent int32 }

// A Program is a whole text.
type Program struct {
	Statements []*Node
	Rules      Rules
	// Broken is an Opaque node for the rest of a text that cannot even be cut
	// into statements, or nil.
	Broken *Node
}

// Rules are the points of meaning on which the dialects differ.
type Rules struct {
	// Typed says that names are declared and keep their type, that polynomials
	// live in their ring, and that only the current ring's names are in sight.
	Typed bool
	// AssignUses says that a ring becomes current by being given a name.
	AssignUses bool
	// Mutable says that lists and matrices are shared, and changed in place.
	Mutable bool
	// Unreduced says that a quotient ring keeps its elements as they were written.
	Unreduced bool
	// Undeclared says that the variables are those of a Frame, or those that occur.
	Undeclared bool
	// Assumed says that the text names no field, unless it gives a modulus.
	Assumed        bool
	ListSums       bool   // + joins lists, and a list beside an ideal stands for one
	RoundsDivision bool   // / drops the remainder of integers
	Handwritten    bool   // (f) may be meant as an ideal
	FreeModules    bool   // a power of a ring is a free module
	Symbolic       bool   // factor gives a polynomial, and subs takes its pairs in no fixed order
	Last           string // the name of the last value
}

// A Kind is what is known of a value without computing it.
type Kind uint8

const (
	Other Kind = iota // nothing that could be the ideal meant, or a ring
	Number
	Poly
	Polys // a flat list
	Nested
	Matrix
	Ideal
	Vector
	Module
	Ring
	Anything
	Derived // the kind of an Op whose arguments decide
)

// An Op is what a node does. Its upper bits are the kind of its result.
type Op uint16

// Kind returns the kind of what op gives.
func (op Op) Kind() Kind { return Kind(op >> 8) }

// Statements and effects. The names that they bind are strings, or lists of them.
const (
	Assign    Op = Op(Other)<<8 + iota // names, value
	Let                                // an Assign that makes no ring current
	Declare                            // names, first value
	Use                                // ring: makes it current, and binds its variables
	Minpoly                            // polynomial
	Frame                              // variables and perhaps a modulus, for the ideal that is chosen
	Change                             // the name Text is given a value that is not known
	Wipe                               // the call Text may change anything
	Function                           // an Opaque, which runs whenever its name is mentioned
	Code                               // the enclosing Opaque makes a function
	Gate                               // the rest of the enclosing Opaque need not run, or runs often
	Decompose                          // ideal, other arguments: a call that picks the ideal
	Ask                                // the same, for a question such as isPrime
	Look                               // the call Text, which only looks and makes no ideal
	String                             // Text
	Fresh                              // the string Text, for a name that must have no value
	Spell                              // every way to join one member of each argument; the last runs fastest
	Range                              // first name, last name; or their places in the alphabet
	Indexed                            // stem, bracket, first index, last index
	Names                              // strings with commas, or variables: their names
	Basis                              // a Std that is not itself a candidate
)

// What is not evaluated, and may be anything.
const (
	Pure    Op = Op(Anything)<<8 + iota // the call Text, which changes nothing and gives no ring
	Mutate                              // the call Text, which may change its arguments
	Unknown                             // a Mutate that may also change the current ring
	Opaque                              // text that is not understood because of Text; Args are its effects
)

const (
	Name      Op = Op(Derived)<<8 + iota // Text; an argument is its meaning where it has no other
	Foreign                              // a Name that was never declared, and may be any function
	Lookup                               // names
	Subscript                            // value, bracket, index: an indexed name, or an entry
	Warn                                 // value; Text is a format for the string that follows it
	Imap                                 // ring, Name within it
	Fetch                                // the same, by position
	List
	Sum
	Negate
	Multiply
	Divide
	Div
	Mod
	Raise
	Index      // value, first index, indices
	WithEntry  // value, entry, indices
	Transfer   // value, ring: variables go to their namesakes
	Quotient   // an ideal or a ring, ideal
	Diff       // value, variable
	Substitute // value, variables or their names, their images
	DirectSum  // modules, or matrices
	Concat
	Apply    // arguments, then a ring to take one in, or a function
	Jacobian // of a polynomial the list of derivatives, else a row for each generator; perhaps variables
)

const (
	Literal Op = Op(Number)<<8 + iota // Text
	Count                             // list
)

const (
	Letter      Op = Op(Poly)<<8 + iota // the variable Text of the current ring
	Lift                                // ring, value
	Generator                           // ring, name
	Equation                            // left, right
	Determinant                         // matrix
	Product                             // list
	Factor                              // polynomial, other arguments: a call that factors it
)

const (
	Gens Op = Op(Polys)<<8 + iota // ring or ideal
	Span                          // first, last
)

const (
	Rows      Op = Op(Matrix)<<8 + iota // perhaps a ring, then rows, or two dimensions and the entries
	Padded                              // ring, rows, columns, entries
	Generic                             // ring, perhaps a first variable, rows, columns
	Transpose                           // matrix
)

const (
	Generate   Op = Op(Ideal)<<8 + iota // perhaps a ring, then generators
	Monomials                           // generators
	Std                                 // ideal
	Loose                               // ideal, whose generators the system changes in some way
	MaxIdeal                            // ring, power
	Minors                              // matrix, size
	Permanents                          // matrix, size
	Intersect                           // ideals
	Saturate                            // ideal, perhaps another
	Eliminate                           // ideal and variables, in either order
	Radical                             // ideal
	Over                                // generators, variables, perhaps a modulus
	Unread                              // an ideal within an Opaque
)

const (
	Entries Op = Op(Vector)<<8 + iota // ring, entries
	Unit                              // ring, position
)

const (
	Columns  Op = Op(Module)<<8 + iota // perhaps a ring, then vectors, modules or matrices
	Cokernel                           // a matrix or an ideal: Columns, standing for the quotient by them
	Free                               // ring, rank
)

const (
	Current Op = Op(Ring)<<8 + iota
	Bind       // ring, made here: binds its variables at once
	Offer      // ring, made here: its variables serve for names without a meaning
	Seen       // a ring that was made elsewhere in the tree, with its effects
	RingOf     // value
	Rationals
	Residues    // perhaps a modulus
	PrimeField  // characteristic
	Galois      // generator, then the order, or p and k, or a quotient ring; or the order and a modulus
	Parameters  // characteristic or order, names
	Extension   // generator, polynomial, perhaps the base field
	Quadratic   // generator, square
	SquareFree  // a Quadratic with square factors taken out
	Fractions   // ring
	Field       // a quotient ring that is one
	Polynomials // coefficients, names, perhaps their number, and a mark if each must be given
	Adjoin      // ring, names to add after its own
	Renamed     // ring, names
	Reordered   // ring, whose ordering is not degree reverse lexicographic
	Ordered     // ring, blocks: each a list of a name and weights
	Refused     // a ring that is not supported because of Text; perhaps names of variables
)
