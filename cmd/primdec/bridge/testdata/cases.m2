-- The Macaulay2 bridge. Naming the strategy shows that the answer is primdec's.
needsPackage "Primdec"
primdecOptions#"jobs" = 1
primdecOptions#"timeout" = 60
primdecOptions#"verify" = true

decomposes = (I, count) -> (
    L := primaryDecomposition(I, Strategy => "Primdec");
    assert(#L == count and all(L, Q -> ring Q === ring I and class Q === class I) and intersect L == I);
    assert all(L, associatedPrimes I, isSubset))

k = GF(9, Variable => a); k[x]; decomposes(ideal(x^2 - a^2), 2)
k = toField(QQ[b]/(2*b^2 + 1)); k[x]; decomposes(ideal(x^2 - b^2), 2)
k = frac(ZZ[s, t]); k[x]; decomposes(ideal((1/t)*x^2 - t*s^2), 2)
ZZ[x]; decomposes(ideal(12, x^2 + 1), 2)
R = QQ[v2][u_1, u_(1,2)]/(u_1*v2); decomposes(ideal(u_(1,2)^2 - v2^2), 3)
ZZ/7[p1, v1, Weights => {2, 3}]; decomposes(monomialIdeal(p1^2, p1*v1), 2)
assert isPrimary monomialIdeal 0_(ring p1)

QQ[x, y, z]; I = ideal(x^2*y*z, x*y^2*z)
assert(radical \ primaryDecomposition(I, Strategy => Monomial) == associatedPrimes I)

decomposesModule = (M, count) -> (
    L := primaryDecomposition(M, Strategy => "Primdec");
    assert(#L == count and all(L, Q -> isSubset(Q, M)) and intersect L == 0);
    assert(apply(L, Q -> radical ann(M/Q)) == associatedPrimes M))

R = QQ[x, y]
decomposesModule(coker matrix{{x^2, x*y, 0}, {0, x, y - 1}}, 3)
decomposesModule(subquotient(matrix{{x, y}}, matrix{{x^2*y}}), 2)
decomposesModule(R^{1, 2}, 1)
assert(associatedPrimes(coker matrix{{x, 0}, {0, y}}, Strategy => "Primdec") == {ideal y, ideal x})
R = ZZ[x]/6; decomposes(ideal(x^2 + 1), 2); decomposesModule(R^2, 2)

-- Primes that hold an integer are counted by their codimension too.
ZZ[u, v]; I = ideal(6*u, 6*v)
assert(#minimalPrimes(I, CodimensionLimit => 1) == 2 and #associatedPrimes(I, CodimensionLimit => 1) == 2 and #decompose I == 3)
assert(isPrimary ideal(4, u^2) and not isPrime ideal(4, u))
R = QQ[x, y, z]/(x*y - z^2); I = ideal(x*(y - 1), z*(y - 1), x*z)
assert(minimalPrimes(I, CodimensionLimit => 1) == {ideal(x, z)})

QQ[x, y, z]; I = ideal(x - y^3 + 7*y, y*(y - 1)*(y - 2)*(y - 3), z)
assert all(primdecPoints(I, "digits" => 1), p -> (y - round value p#"coordinates"#1#0) % (minimalPrimes I)#(p#"prime" - 1) == 0)
assert(numgens radical ideal(x - z^3, y - z^4) == 2)
primdecOptions#"generators" = "basis"
assert(numgens radical ideal(x - z^3, y - z^4) > 2)
remove(primdecOptions, "generators")
isMarked = J -> any(values (gens J).cache, G -> instance(G, GroebnerBasis))
assert(isMarked primdecGB(I, "degrevlex") and not isMarked primdecGB(I, "lex"))
assert(gens gb primdecGB(I, "degrevlex") == gens gb I)
assert(minimalPrimes ideal((2*x - y)*(y^2 - z)) === trim \ {ideal(2*x - y), ideal(y^2 - z)})
f = (x + 2*y + 3*z + 4)^20 + 1
assert(radical ideal f == ideal f)

-- Answers to smaller questions are not remembered, nor taken from what is.
QQ[x, y, z]; I = ideal(x^2*z, x*y*z*(z - 1))
assert(#associatedPrimes(I, CodimensionLimit => 1) == 2 and #minimalPrimes(I, CodimensionLimit => 0) == 0)
assert(#primaryDecomposition I == 4 and #minimalPrimes I == 2)
primdecOptions#"nonzero" = {z, z - 1}
assert(associatedPrimes I == {ideal x, ideal(x, y)} and radical I == ideal x and isPrime ideal(x*z))
assert(minimalPrimes monomialIdeal(x*z) == {ideal x} and #primdecFactor(x*z) == 2)
primdecOptions#"max-codimension" = 1
assert(primaryDecomposition I == {ideal x} and radical I == ideal x)
scan({"nonzero", "max-codimension"}, key -> remove(primdecOptions, key))
primdecOptions#"no-proof" = true
J = ideal(x^2 - y^2); assert(#minimalPrimes J == 2 and not J.cache#?"Primdec minimal primes")
remove(primdecOptions, "no-proof")
assert(#associatedPrimes I == 4 and radical I == ideal(x*z))

-- Other rings are left to Macaulay2.
declines = I -> assert(try (radical(I, Strategy => "Primdec"); false) else true)
RR[x]; declines ideal x
QQ[x, y, SkewCommutative => true]; declines ideal x
QQ[x, y, MonomialOrder => RevLex, Global => false]; declines ideal x
assert(radical ideal x^2 == ideal x)

-- The package's own tests, in this process.
scan(values tests "Primdec", test -> value code test)
print "ok"
