// Package question has a package for each question that is not a decomposition: how it is
// answered in the user's ring, and how an answer is checked. Its tests span them all.
package question
