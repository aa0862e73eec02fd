-- The ideal of every file in this folder, in Macaulay2.
R = QQ[x..z]
f = x^2*y - 3*z
I = ideal(f, (x+y)^2,
    1/2*x*z^3 - 7)
primaryDecomposition I
