package python

import (
	"maps"
	"slices"

	"primdec/internal/parse/token"
	"primdec/internal/parse/tree"
)

// substitution reads the arguments of v.subs: a dictionary, x=1, a variable and
// its value, or a list of such pairs, which are taken one by one.
func (p *parser) substitution(name token.Token, v *tree.Node) *tree.Node {
	at := name.At
	variables, images := p.New(tree.List, at), p.New(tree.List, at)
	if p.Peek().Is("{") {
		open := p.Next()
		p.Each("}", func() {
			variables.Args = append(variables.Args, p.Expression())
			p.Expect(":")
			images.Args = append(images.Args, p.Expression())
		})
		p.Close(open, ")")
		return p.New(tree.Substitute, at, v, variables, images)
	}
	args, options := p.Arguments()
	for _, key := range slices.Sorted(maps.Keys(options)) {
		variables.Args, images.Args = append(variables.Args, p.Leaf(tree.String, at, key)), append(images.Args, options[key])
	}
	noPair := func(n *tree.Node) bool { return n.Op != tree.List || len(n.Args) != 2 }
	switch {
	case len(args) == 0:
		return p.New(tree.Substitute, at, v, variables, images)
	case len(options) == 0 && len(args) == 2:
		return p.New(tree.Substitute, at, v, args[0], args[1])
	case len(options) == 0 && len(args) == 1 && args[0].Op == tree.List && !slices.ContainsFunc(args[0].Args, noPair):
		for _, pair := range args[0].Args {
			v = p.New(tree.Substitute, at, v, pair.Args[0], pair.Args[1])
		}
		return v
	}
	return p.Leaf(tree.Pure, at, "this form of "+name.Text, slices.Concat([]*tree.Node{v}, args, images.Args)...)
}
