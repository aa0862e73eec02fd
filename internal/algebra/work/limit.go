package work

// A Limit is a bound of the implementation that the input has met, as the text that
// names it. No time or memory would help. It is given to Fail, and Run returns it.
type Limit string

func (l Limit) Error() string { return string(l) }
