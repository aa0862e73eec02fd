newPackage("Primdec",
    Version => "1.0",
    Headline => "primary decomposition by the program primdec",
    Keywords => {"Commutative Algebra"},
    PackageExports => {"MinimalPrimes", "PrimaryDecomposition"})

export {"primdecOptions", "primdecIs", "primdecFactor", "primdecPoints", "primdecEquidim",
    "primdecSymbolic", "primdecCellular", "primdecGB", "primdecAbsolute"}

primdecOptions = new MutableHashTable

------------------------------------------------------------------------------
-- Writing. The variables are called v1, v2, ... and the symbols of the field
-- p1, p2, ..., so that no name of the caller's is ever read as code.
------------------------------------------------------------------------------

names = (letter, n) -> apply(n, i -> letter | toString(i + 1))

polynomialText = (f, letter, coefficientText) -> if f == 0 then "0" else demark("+",
    apply(listForm f, (powers, c) -> concatenate("(", coefficientText c, ")",
	    for i to #powers - 1 list if powers#i == 0 then continue
	    else ("*", letter, toString(i + 1), "^", toString powers#i))))

isPrimeRing = k -> k === ZZ or k === QQ or instance(k, QuotientRing) and ambient k === ZZ and isField k
numberText = c -> toString if ring c === QQ then c else lift(c, ZZ)
symbolsText = f -> polynomialText(f, "p", numberText)

-- Laurent rings, and orders in which a variable is below 1, are localisations.
isPlain = S -> (instance(S, PolynomialRing) and numgens S > 0 and isCommutative S
    and not (options S).Inverses and all(gens S, v -> leadTerm(v + 1) == v))

hasSymbols = S -> isPlain S and isPrimeRing coefficientRing S

-- How to write the coefficients k, or null if primdec lacks them.
describeField = k -> (
    field := (symbols, minpoly, write) -> hashTable {
	"name" => if k === ZZ then "integer" else demark(",", prepend(toString char k, names("p", #symbols))),
	"symbols" => symbols, "minpoly" => minpoly, "write" => write};
    if isPrimeRing k then return field({}, "", numberText);
    if instance(k, FractionField) then (
	B := last k.baseRings;
	return if hasSymbols B then field(apply(gens B, t -> promote(t, k)), "",
	    c -> concatenate("(", symbolsText numerator c, ")/(", symbolsText denominator c, ")")));
    L := if instance(k, GaloisField) then ambient k
    else if instance(k, PolynomialRing) and numgens k == 0 then coefficientRing k else k;
    if not instance(L, QuotientRing) then return null;
    S := ambient L;
    if hasSymbols S and numgens S == 1 and isField coefficientRing S then field({promote(L_0, k)},
	" minpoly = " | symbolsText (gens gb ideal L)_(0,0) | ";",
	c -> symbolsText lift(lift(c, L), S)))

-- The text of an ideal or of the image of a matrix, with what its names stand for; or null if primdec lacks its ring.
describeInput = I -> (
    R := ring I;
    if not (instance(R, PolynomialRing) or instance(R, QuotientRing)) or isField R or not isCommutative R then return null;
    flat := try flattenRing R else return null;
    A := flat#0;
    S := if instance(A, QuotientRing) then ambient A else A;
    if not isPlain S then return null;
    field := describeField coefficientRing S;
    if field === null then return null;
    listed := polys -> demark(",", apply(if #polys == 0 then {0_S} else polys,
	    f -> polynomialText(f, "v", field#"write")));
    lifted := polys -> listed apply(polys, f -> lift(flat#1 f, S));
    variables := generators(R, CoefficientRing => coefficientRing S);
    hashTable {
	"ring" => R,
	"variables" => apply(variables, v -> promote(v, R)),
	"symbols" => apply(field#"symbols", t -> promote(t, R)),
	"text" => concatenate("ring R = (", field#"name", "), (", demark(",", names("v", numgens S)), "), dp;",
	    field#"minpoly",
	    if A =!= S then (" ideal J = ", listed (ideal A)_*, "; qring Q = std(J);"),
	    if instance(I, Ideal) then (" ideal I = ", lifted I_*, ";")
	    else (" matrix M[", toString numRows I, "][", toString max(1, numColumns I), "] = ",
		lifted flatten entries I, "; module I = M;"))})

required = I -> (
    problem := describeInput I;
    if problem === null then error("primdec does not support the ring ", toString ring I);
    problem)

------------------------------------------------------------------------------
-- Running
------------------------------------------------------------------------------

quoted = word -> "'" | demark("'\\''", separate("'", word)) | "'"

flags = () -> apply(pairs primdecOptions, (name, setting) -> (
	if not member(name, {"jobs", "timeout", "max-memory", "verify"})
	then error("unknown key in primdecOptions: ", toString name);
	"--" | name | "=" | toString setting))

-- No string of an answer has a bracket, a brace or a quote in it.
fromJSON = json -> value fold((s, rule) -> replace(rule#0, rule#1, s), json,
    {("\\{", "(hashTable {"), ("\\}", "})"), ("\\[", "{"), ("\\]", "}"), ("\":", "\" =>")})

ask = (problem, arguments) -> (
    program := if getenv "PRIMDEC" == "" then "primdec" else getenv "PRIMDEC";
    command := demark(" ", quoted \ join({program}, arguments, flags(),
	    {"--char=", "--vars=", "--params=", "--integers=false"},
	    {"--quiet", "--format=json", "--output=", "--dialect=singular", "--ideal=I", "-"}));
    stem := temporaryFileName();
    files := apply({".in", ".json", ".err"}, extension -> stem | extension);
    files#0 << problem#"text" << close;
    -- Ctrl-C reaches primdec and the shell, which outlives it. Macaulay2 ignores it meanwhile.
    outcome := run concatenate("trap : INT; ", command, " <", quoted files#0, " >", quoted files#1, " 2>", quoted files#2);
    texts := apply(drop(files, 1), file -> if fileExists file then get file else "");
    scan(select(files, fileExists), removeFile);
    if outcome != 0 and texts#1 != "" then error replace("\\s+\\z", "", texts#1);
    if outcome != 0 or not match("\"complete\": true", texts#0) then error "primdec ended without an answer";
    fromJSON texts#0)

------------------------------------------------------------------------------
-- Reading
------------------------------------------------------------------------------

-- A sum is read as a list and added in pairs: a long chain of + is deep, and takes quadratic time.
addInPairs = terms -> if #terms <= 2 then sum terms else addInPairs(sum \ pack(2, terms))

asSum = f -> "total{" | fold((s, rule) -> replace(rule#0, rule#1, s), f,
    {("(?<=[0-9a)])-", ",-"), ("\\+", ","), ("\\(", "(total{"), ("\\)", "})")}) | "}"

evaluate = (R, bindings, texts) -> (
    polynomials := value concatenate("(total,", demark(",", first \ bindings), ") -> {", demark(",", asSum \ texts), "}");
    apply(polynomials toSequence prepend(addInPairs, last \ bindings), f -> promote(f, R)))

bindingsOf = problem -> flatten apply({("v", problem#"variables"), ("p", problem#"symbols")},
    (letter, elements) -> apply(names(letter, #elements), elements, identity))

toPolynomials = (problem, texts) -> evaluate(problem#"ring", bindingsOf problem, texts)

toIdeal = (problem, texts) -> (
    polys := select(toPolynomials(problem, texts), f -> f != 0);
    ideal if #polys == 0 then 0_(problem#"ring") else polys)

idealsAt = (problem, objects, key) -> apply(objects, object -> toIdeal(problem, object#key))

------------------------------------------------------------------------------
-- Strategies. Null makes Macaulay2 go on to its own.
------------------------------------------------------------------------------

-- The parts of a MonomialIdeal are expected to be of that type.
typedLike = (I, ideals) -> (
    if not instance(I, MonomialIdeal) then ideals
    else if all(ideals, J -> all(J_*, f -> size f <= 1)) then monomialIdeal \ gens \ ideals)

addStrategy = (operation, solve) -> addHook((operation, Ideal),
    (opts, I) -> if (problem := describeInput I) =!= null then solve(problem, I), Strategy => "Primdec")

primesBy = (problem, command) -> idealsAt(problem, flatten (ask(problem, {command}))#"levels", "prime")

addStrategy(primaryDecomposition, (problem, I) -> (
	found := flatten (ask(problem, {"decompose"}))#"levels";
	I.cache#"Primdec primes" = idealsAt(problem, found, "prime");
	typedLike(I, idealsAt(problem, found, "primary"))))
-- The primes must be in the order of a decomposition that is already known, whoever found it.
addStrategy(associatedPrimes, (problem, I) -> typedLike(I,
	if I.cache#?"Primdec primes" then I.cache#"Primdec primes" else (
	    known := runHooks((associatedPrimes, Ideal), (options associatedPrimes, I), Strategy => "cached");
	    if known =!= null then known else primesBy(problem, "ass"))))
addStrategy(minimalPrimes, (problem, I) -> typedLike(I, primesBy(problem, "minass")))
addStrategy(radical, (problem, I) -> first typedLike(I, {toIdeal(problem, (ask(problem, {"radical"}))#"ideal")}))

-- A module is taken by its presentation. A component is the image in M of one of the relations.
presented = M -> if 0 < numgens M and numgens M <= 256 then describeInput presentation M

toSubmodule = (problem, M, vectors) -> (
    if #vectors == 0 then return image map(M, (ring M)^0, 0);
    columns := pack(numgens M, toPolynomials(problem, flatten vectors));
    image map(M, , matrix transpose columns))

moduleRun = (problem, command) -> flatten (ask(problem, {command, "--generators=basis"}))#"levels"

addHook((primaryDecomposition, Module), (opts, M) -> if (problem := presented M) =!= null then (
	found := moduleRun(problem, "decompose");
	M.cache#"Primdec primes" = idealsAt(problem, found, "prime");
	apply(found, component -> toSubmodule(problem, M, component#"primary"))), Strategy => "Primdec")
addHook((associatedPrimes, Module), (opts, M) -> (
	if M.cache#?"Primdec primes" then M.cache#"Primdec primes"
	else if (problem := presented M) =!= null then idealsAt(problem, moduleRun(problem, "ass"), "prime")), Strategy => "Primdec")

------------------------------------------------------------------------------
-- Other questions
------------------------------------------------------------------------------

primdecIs = method()
primdecIs(String, Ideal) := Boolean => (property, I) -> (
    if not member(property, {"prime", "primary", "radical"}) then error "expected \"prime\", \"primary\" or \"radical\"";
    (ask(required I, {"is", property}))#"answer")

primdecFactor = method()
primdecFactor RingElement := Product => f -> (
    problem := required ideal f;
    powers := apply((ask(problem, {"factor"}))#"factors"#0#"powers",
	power -> Power {first toPolynomials(problem, {power#"base"}), power#"exponent"});
    -- primdec clears denominators, so its unit need not be that of f.
    unit := leadTerm f // product(powers, power -> (leadTerm power#0)^(power#1));
    Product if unit == 1 then powers else append(powers, Power {unit, 1}))

primdecPoints = method(Options => {"digits" => 15, "real" => false})
primdecPoints Ideal := List => opts -> I -> (ask(required I,
	{"points", "--digits=" | toString opts#"digits", "--real=" | toString opts#"real"}))#"points"

primdecEquidim = method()
primdecEquidim Ideal := List => I -> (
    problem := required I;
    idealsAt(problem, (ask(problem, {"equidim", "--hull=false"}))#"parts", "ideal"))

primdecSymbolic = method()
primdecSymbolic(Ideal, ZZ) := Ideal => (I, n) -> (
    problem := required I;
    toIdeal(problem, (ask(problem, {"symbolic", "--power=" | toString n}))#"ideal"))

primdecCellular = method()
primdecCellular Ideal := List => I -> (
    problem := required I;
    apply((ask(problem, {"cellular"}))#"cells",
	cell -> (toPolynomials(problem, cell#"regular"), toIdeal(problem, cell#"ideal"))))

basisIn = (problem, order) -> toIdeal(problem, (ask(problem, {"gb", "--order=" | order}))#"ideal")

primdecGB = method()
primdecGB(Ideal, String) := Ideal => (I, order) -> basisIn(required I, order)
primdecGB(Ideal, List) := Ideal => (I, eliminated) -> (
    problem := required I;
    basisIn(problem, "eliminate:" | demark(",", apply(eliminated, x -> (
		    i := position(problem#"variables", v -> v == x);
		    if i === null then error("expected a variable, not ", toString x);
		    "v" | toString(i + 1))))))

primdecAbsolute = method()
primdecAbsolute Ideal := List => I -> (
    problem := required I;
    -- Unlike R[a], this assigns to no symbol.
    E := (ring I)(monoid [getSymbol "a"]);
    bindings := append(apply(bindingsOf problem, (name, x) -> (name, promote(x, E))), ("a", E_0));
    apply(flatten (ask(problem, {"minass", "--absolute"}))#"levels", component -> (
	    absolute := component#"absolute";
	    (toIdeal(problem, component#"prime"), absolute#"count",
		ideal evaluate(E, bindings, prepend(absolute#"minpoly", absolute#"prime"))))))

beginDocumentation()

doc ///
Node
  Key
    Primdec
  Headline
    primary decomposition by the program primdec
  Description
    Text
      Once this package is loaded, {\tt primaryDecomposition}, {\tt associatedPrimes}, {\tt minimalPrimes} and
      {\tt radical} of an ideal run the program that the environment variable PRIMDEC names, or else primdec on the PATH.
      So do the first two of a module.
      The strategy is called "Primdec"; any other can still be asked for.
    Example
      R = QQ[x,y];
      primaryDecomposition ideal(x^2, x*y)
    Text
      It takes commutative polynomial rings with a global order, and their quotients, over ZZ, QQ, a finite field,
      a simple extension made by {\tt toField}, or the fractions of a polynomial ring. Other rings are left to Macaulay2.
      A run that is refused or stopped is an error.
  Subnodes
    "primdecOptions"
    primdecIs
    primdecFactor
    primdecPoints
    primdecEquidim
    primdecSymbolic
    primdecCellular
    primdecGB
    primdecAbsolute
Node
  Key
    "primdecOptions"
  Headline
    the settings of every run of primdec
  Description
    Text
      The keys of this mutable hash table are "jobs", "timeout", "max-memory" and "verify".
    Example
      primdecOptions#"timeout" = "15m";
      primdecOptions#"verify" = true;
Node
  Key
    primdecIs
    (primdecIs, String, Ideal)
  Headline
    whether an ideal is prime, primary or radical
  Usage
    primdecIs(property, I)
  Description
    Text
      The property is "prime", "primary" or "radical".
    Example
      R = QQ[x,y,z];
      primdecIs("primary", ideal(x^2, y))
Node
  Key
    primdecFactor
    (primdecFactor, RingElement)
  Headline
    the irreducible factors of a polynomial
  Usage
    primdecFactor f
  Description
    Text
      The result is a product of powers, with any unit last.
    Example
      R = QQ[x,y,z];
      primdecFactor(2*x^3 - 2*x*y^2)
Node
  Key
    primdecPoints
    (primdecPoints, Ideal)
  Headline
    the isolated solutions, as decimals
  Usage
    primdecPoints I
  Description
    Text
      Each point is a hash table of "prime", "real", "multiplicity" and "coordinates": for each variable, the real and
      the imaginary part as strings. The options are "digits" and "real". The coefficients must be QQ.
    Example
      R = QQ[x,y,z];
      primdecPoints(ideal(x^3 - 2, y - x, z), "digits" => 5, "real" => true)
Node
  Key
    primdecEquidim
    (primdecEquidim, Ideal)
  Headline
    the equidimensional parts of an ideal
  Usage
    primdecEquidim I
  Description
    Text
      The parts intersect to I, and come by falling dimension.
    Example
      R = QQ[x,y,z];
      primdecEquidim ideal(x*y, x*z)
Node
  Key
    primdecSymbolic
    (primdecSymbolic, Ideal, ZZ)
  Headline
    a symbolic power
  Usage
    primdecSymbolic(I, n)
  Description
    Text
      This is the intersection of the components of the n-th power at the minimal primes of I.
    Example
      R = QQ[x,y,z];
      primdecSymbolic(ideal(x*y, y*z, x*z), 2)
Node
  Key
    primdecCellular
    (primdecCellular, Ideal)
  Headline
    a cellular decomposition of a binomial ideal
  Usage
    primdecCellular I
  Description
    Text
      Each cell is a pair of its regular variables and its ideal.
    Example
      R = QQ[x,y,z];
      primdecCellular ideal(x^2 - x*y, x*y - y^2)
Node
  Key
    primdecGB
    (primdecGB, Ideal, String)
    (primdecGB, Ideal, List)
  Headline
    the reduced basis in a given order
  Usage
    primdecGB(I, order)
  Description
    Text
      The order is "degrevlex", "lex", or a list of variables to eliminate. The result is an ideal with the basis as its generators.
    Example
      R = QQ[x,y,z];
      primdecGB(ideal(x - z^2, y - z^3), {z})
Node
  Key
    primdecAbsolute
    (primdecAbsolute, Ideal)
  Headline
    the minimal primes over the algebraic closure
  Usage
    primdecAbsolute I
  Description
    Text
      Each minimal prime comes with the number of its conjugates, and an ideal in one more variable. The first generator
      of that is the minimal polynomial of the variable, and the others generate one of the conjugates.
    Example
      R = QQ[x,y,z];
      primdecAbsolute ideal(x^2 - 2*y^2)
///

TEST ///
scan({QQ, ZZ, ZZ/7, GF 9, frac(QQ[t]), toField(QQ[w]/(w^2 + 1))}, k -> (
	R := k[x, y, MonomialOrder => Lex];
	I := ideal(x^2, x*y);
	assert(intersect primaryDecomposition(I, Strategy => "Primdec") == I);
	assert(associatedPrimes I == {ideal x, ideal(x, y)});
	assert(minimalPrimes(I, Strategy => "Primdec") == {ideal x});
	assert(radical(I, Strategy => "Primdec") == ideal x)))
///

TEST ///
R = QQ[x,y,z]
assert(primdecIs("primary", ideal(x^2, y)) and not primdecIs("prime", ideal(x^2, y)))
assert(#primdecFactor(x^3/2 - x*y^2/2) == 4 and value primdecFactor(x^3/2 - x*y^2/2) == x^3/2 - x*y^2/2)
assert((first primdecPoints(ideal(x^3 - 2, y, z), "digits" => 3, "real" => true))#"coordinates"#0 == {"1.260", "0.000"})
assert(primdecEquidim ideal(x*y, x*z) == {ideal x, ideal(y, z)})
assert(primdecSymbolic(ideal(x*y, y*z, x*z), 2) == (ideal(x*y, y*z, x*z))^2 + ideal(x*y*z))
assert(first \ primdecCellular ideal(x^2 - x*y, x*y - y^2) == {{x, y, z}, {z}})
assert((primdecGB(ideal(x - z^2, y - z^3), {z}))_0 == x^3 - y^2)
assert(apply(primdecAbsolute ideal(x*(x^2 - 2*y^2)), entry -> (entry#1, numgens entry#2)) == {(1, 2), (2, 2)})
///
