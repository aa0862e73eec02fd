// Package sparse is the Buchberger kernel: Groebner bases of ideals and of
// submodules of free modules, with the criteria of Gebauer and Moeller and the
// sugar strategy. It is built for very many small, sparse problems.
//
// Every problem is posed modulo known bases, one for each column, whose own
// pairs are never formed. Extending a basis of an ideal is the case of one
// column. Over Q the arithmetic is fraction-free.
package sparse
