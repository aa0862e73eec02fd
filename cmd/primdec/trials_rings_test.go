package main

// ringTrials are those of the choices in local rings.
func ringTrials() []trial {
	local := func(gens ...string) (inputs []string) {
		for _, field := range []string{"0", "32003"} {
			for _, g := range gens {
				inputs = append(inputs, "ring R = "+field+", (x,y), ds; ideal I = "+g+";")
			}
		}
		return inputs
	}
	return []trial{
		{choice: "finite-length", command: "decompose", inputs: local("jacob(x^5+y^5+x^2*y^2)", "x^2-x^3+y^3, y^2+x*y^2-x^4", "(x-y^2)*x, (x-y^2)*(y-x^2)")},
		{choice: "local-contraction", command: "decompose", inputs: local("jacob(x^5+y^5+x^2*y^2)", "3*x^2-x^3+y^3, 5*y^3+x*y^2-x^4")},
		{choice: "standard-basis", command: "gb", inputs: local("x^2-y^3, y^5", "x-y^2, (x-y^2)*y")},
	}
}
