// Package algebra provides fields, monomial orders and sparse polynomials.
//
// Every value is immutable and safe to copy and to share between goroutines.
// Slices and big integers that a method returns alias the value's own storage
// and must not be written to; those passed in are not retained unless the
// function says so. Polynomials in one operation belong to one Ring.
//
// A Poly keeps plain exponent vectors in degree reverse lexicographic order,
// whatever order a computation uses. The kernels translate to the packed
// monomials of sub-package monomial on entry, and back on exit.
package algebra
