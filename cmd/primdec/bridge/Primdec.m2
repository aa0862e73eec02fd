newPackage("Primdec",
    Version => "2.0",
    Headline => "primary decomposition by the program primdec",
    Keywords => {"Commutative Algebra"},
    PackageExports => {"MinimalPrimes", "PrimaryDecomposition"})

export {"primdecOptions", "primdecIs", "primdecFactor", "primdecPoints", "primdecEquidim",
    "primdecSymbolic", "primdecCellular", "primdecGB", "primdecAbsolute"}

primdecOptions = new MutableHashTable

-- All other names are local to this file, so that none can clash with one of a later Macaulay2.

------------------------------------------------------------------------------
-- Writing. The variables are called v1, v2, ... and the symbols of the field
-- p1, p2, ..., so that no name of the caller's is ever read as code.
------------------------------------------------------------------------------

names := (letter, n) -> apply(n, i -> letter | toString(i + 1))

polynomialText := (f, letter, coefficientText) -> if f == 0 then "0" else demark("+",
    apply(listForm f, (powers, c) -> concatenate("(", coefficientText c, ")",
	    for i to #powers - 1 list if powers#i == 0 then continue
	    else ("*", letter, toString(i + 1), "^", toString powers#i))))

isPrimeRing := k -> k === ZZ or k === QQ or instance(k, QuotientRing) and ambient k === ZZ and isField k
numberText := c -> toString if ring c === QQ then c else lift(c, ZZ)
symbolsText := f -> polynomialText(f, "p", numberText)

-- Laurent rings, and orders in which a variable is below 1, are localisations.
isPlain := S -> (instance(S, PolynomialRing) and numgens S > 0 and isCommutative S
    and not (options S).Inverses and all(gens S, v -> leadTerm(v + 1) == v))

hasSymbols := S -> isPlain S and isPrimeRing coefficientRing S

-- How to write the coefficients k, or null if primdec lacks them.
describeField := k -> (
    field := (symbols, minpoly, write) -> hashTable {
	"name" => if k === ZZ then "integer" else demark(",", prepend(toString char k, names("p", #symbols))),
	"symbols" => symbols, "minpoly" => minpoly, "write" => write};
    if isPrimeRing k then return field({}, "", numberText);
    if instance(k, FractionField) then (
	B := last k.baseRings;
	return if hasSymbols B then field(apply(gens B, t -> promote(t, k)), "",
	    -- Without number, a quotient of two constants would be one of integers.
	    c -> concatenate("number(", symbolsText numerator c, ")/(", symbolsText denominator c, ")")));
    L := if instance(k, GaloisField) then ambient k
    else if instance(k, PolynomialRing) and numgens k == 0 then coefficientRing k else k;
    if not instance(L, QuotientRing) then return null;
    S := ambient L;
    if hasSymbols S and numgens S == 1 and isField coefficientRing S then field({promote(L_0, k)},
	" minpoly = " | symbolsText (gens gb ideal L)_(0,0) | ";",
	c -> symbolsText lift(lift(c, L), S)))

-- How to write the elements of R, with what their names stand for; or null if primdec lacks that ring.
describeAfresh := R -> (
    if not (instance(R, PolynomialRing) or instance(R, QuotientRing)) or isField R or not isCommutative R then return null;
    flat := try flattenRing R else return null;
    A := flat#0;
    S := if instance(A, QuotientRing) then ambient A else A;
    if not isPlain S then return null;
    field := describeField coefficientRing S;
    if field === null then return null;
    listed := polys -> demark(",", apply(if #polys == 0 then {0_S} else polys,
	    f -> polynomialText(f, "v", field#"write")));
    variables := apply(generators(R, CoefficientRing => coefficientRing S), v -> promote(v, R));
    symbols := apply(field#"symbols", t -> promote(t, R));
    hashTable {
	"ring" => R,
	"integers" => coefficientRing S === ZZ,
	"names" => join(names("v", #variables), names("p", #symbols)),
	"values" => join(variables, symbols),
	"write" => if R === S then listed else polys -> listed apply(polys, f -> lift(flat#1 f, S)),
	"text" => concatenate("ring R = (", field#"name", "), (", demark(",", names("v", numgens S)), "), dp;",
	    field#"minpoly", if A =!= S then (" ideal J = ", listed (ideal A)_*, "; qring Q = std(J);"))})

describeRing := R -> if R#?"Primdec 2" then R#"Primdec 2" else R#"Primdec 2" = describeAfresh R

required := R -> (
    described := describeRing R;
    if described === null then error("primdec does not support the ring ", toString R);
    described)

-- The text of an ideal, or of the presentation of a module.
sourceOf := X -> (
    described := required ring X;
    concatenate(described#"text", if instance(X, Ideal) then (" ideal I = ", described#"write" X_*, ";") else (
	    M := presentation X;
	    (" matrix M[", toString numRows M, "][", toString max(1, numColumns M), "] = ",
		described#"write" flatten entries M, "; module I = M;"))))

------------------------------------------------------------------------------
-- Running. One process, primdec serve, answers all the calls of a script.
------------------------------------------------------------------------------

quoted := word -> "'" | demark("'\\''", separate("'", word)) | "'"

-- The pipe to the process that waits for a request, with the number of the process that started it.
-- A call takes it from here, and puts it back only once it has the whole reply.
idle := null

startServer := () -> openInOut concatenate("!exec ", quoted if getenv "PRIMDEC" == "" then "primdec" else getenv "PRIMDEC", " serve 2>&1")

stopServer := pipe -> (try kill pipe; try close pipe)

takeServer := () -> (
    waiting := idle;
    idle = null;
    if waiting === null or waiting#1 != processID() then return startServer();
    -- One that speaks unasked has ended, as on Ctrl-C.
    if isReady waiting#0 then (stopServer waiting#0; startServer()) else waiting#0)

readLine := pipe -> (
    part := "";
    concatenate while (part == "" or last part != "\n") and (part = read pipe) != "" list part)

-- The exit code, the standard output and the standard error.
exchange := request -> (
    pipe := takeServer();
    -- A program that could not start has left its reason to be read. An alarm or Ctrl-C
    -- makes the reading fail, and is only then raised itself, by the next call of a function.
    line := try (() -> (try pipe << request << endl << flush; (x -> x) try readLine pipe))();
    if line =!= null and match("\\A\\{\"exit\":", line) and last line == "\n" then (
	idle = (pipe, processID());
	return drop(value("{" | replace("[{,]\"\\w+\":", ",", line)), 1));
    stopServer pipe;
    if line === null then error "primdec was interrupted";
    (1, "", if match("\\A\\{", line) then "" else line))

nonzero := () -> if not primdecOptions#?"nonzero" then {} else (
    given := primdecOptions#"nonzero";
    if instance(given, Ideal) then given_* else if instance(given, VisibleList) then toList given else {given})

maxCodimension := () -> if primdecOptions#?"max-codimension" then primdecOptions#"max-codimension" else infinity

isRestricted := () -> #nonzero() > 0 or maxCodimension() =!= infinity

isUnproved := () -> primdecOptions#?"no-proof" and member(toString primdecOptions#"no-proof", {"true", "1"})

flags := (R, command) -> for name in keys primdecOptions list (
    if not member(name, {"jobs", "timeout", "max-memory", "verify", "generators", "nonzero", "max-codimension", "no-proof"})
    then error("unknown key in primdecOptions: ", toString name);
    if member(name, {"generators", "max-codimension"}) or command == "factor" and member(name, {"nonzero", "no-proof"}) then continue;
    if name != "nonzero" then "--" | name | "=" | toString primdecOptions#name
    else if #nonzero() == 0 then continue
    else "--nonzero=" | (required R)#"write" apply(nonzero(), f -> try promote(f, R) else error("the non-zero ", toString f, " is not in the ring ", toString R)))

-- No string of an answer has a bracket, a brace or a quote in it.
fromJSON := json -> value fold((s, rule) -> replace(rule#0, rule#1, s), json,
    {("\\{", "(hashTable {"), ("\\}", "})"), ("\\[", "{"), ("\\]", "}"), ("\":", "\" =>")})

fixedFlags := {"--char=", "--vars=", "--params=", "--integers=false",
    "--quiet", "--format=json", "--output=", "--dialect=singular", "--ideal=I", "-"}

-- A module has only bases.
generatorsKind := X -> if instance(X, Module) then "basis" else if primdecOptions#?"generators" then toString primdecOptions#"generators" else "short"

-- The points' primes are numbered as minimalPrimes lists them.
generatorsFlags := (X, command) -> (
    if member(command, {"decompose", "ass", "minass", "radical"}) then {"--generators=" | generatorsKind X}
    else if command == "points" and generatorsKind X == "short" then {"--short-order"} else {})

ask := (X, arguments) -> (
    settings := join(flags(ring X, first arguments), generatorsFlags(X, first arguments));
    (outcome, out, err) := toSequence exchange concatenate(
	"{\"args\":[", demark(",", format \ join(arguments, settings, fixedFlags)), "],\"input\":\"", sourceOf X, "\"}");
    if outcome != 0 and err != "" then error replace("\\s+\\z", "", err);
    if outcome != 0 then error "primdec ended without an answer";
    fromJSON out)

------------------------------------------------------------------------------
-- Reading
------------------------------------------------------------------------------

-- A sum is read as a list and added in pairs: a long chain of + is deep, and takes quadratic time.
local addInPairs
addInPairs = terms -> if #terms <= 2 then sum terms else addInPairs(sum \ pack(2, terms))

asSums := texts -> "total{" | fold((s, rule) -> replace(rule#0, rule#1, s), demark("},total{", texts),
    {("(?<=[0-9a)])-", ",-"), ("\\+", ","), ("\\(", "(total{"), ("\\)", "})")}) | "}"

evaluate := (R, letters, elements, texts) -> if #texts == 0 then {} else (
    polynomials := value concatenate("(total,", demark(",", letters), ") -> {", asSums texts, "}");
    apply(polynomials toSequence prepend(addInPairs, elements), f -> promote(f, R)))

toPolynomials := (R, texts) -> evaluate(R, (required R)#"names", (required R)#"values", texts)

toIdeal := (R, texts) -> (
    polys := select(toPolynomials(R, texts), f -> f != 0);
    ideal if #polys == 0 then 0_R else polys)

-- Scripts compare Macaulay2's own answers by their trimmed generators. Trimming takes a
-- basis, so it is left out beyond this many pairs: short generators are few already.
trimmingPairs := 60

-- A part of X in the form that Macaulay2 would give it.
partOf := (X, texts) -> (
    J := toIdeal(ring X, texts);
    if instance(X, MonomialIdeal) then monomialIdeal gens J
    else if generatorsKind X != "short" or match("PairLimit", status gb(gens J, StopWithMinimalGenerators => true, PairLimit => trimmingPairs))
    then J else trim J)

-- A prime knows that it is one, and its dimension.
primeOf := (X, component) -> (
    P := partOf(X, component#"prime");
    P.cache#"Primdec dimension" = component#"dimension";
    P.cache#"Primdec minimal primes" = {P};
    P.cache.radical = P)

componentsUpTo := (X, arguments, limit) -> (
    limit = min(limit, maxCodimension());
    if limit < 0 then {} else flatten (ask(X, join(arguments, if limit == infinity then {} else {"--max-codimension=" | toString limit})))#"levels")

componentsBy := (X, command) -> componentsUpTo(X, {command}, infinity)

primesBy := (X, command, limit) -> apply(componentsUpTo(X, {command}, limit), component -> primeOf(X, component))

-- A module is taken by its presentation. A component is the image in M of one of the relations.
toSubmodule := (M, vectors) -> (
    if #vectors == 0 then return image map(M, (ring M)^0, 0);
    image map(M, , matrix transpose pack(numgens M, toPolynomials(ring M, flatten vectors))))

primaryOf := (X, component, P) -> (
    if instance(X, Module) then toSubmodule(X, component#"primary")
    else if component#"primary" == component#"prime" then P else partOf(X, component#"primary"))

radicalOf := I -> partOf(I, (ask(I, {"radical"}))#"ideal")

------------------------------------------------------------------------------
-- Who answers
------------------------------------------------------------------------------

-- Macaulay2's strategies call minimalPrimes and radical without naming one in turn. So a
-- call that names one runs within value, which binds currentString until it returns or fails.
alone := "Core#\"without Primdec\"()"
withoutPrimdec := f -> (Core#"without Primdec" = f; value alone)

namesAnother := opts -> (opts.Strategy =!= null and opts.Strategy =!= "Primdec"
    or opts.?Unmixed and (opts.Unmixed or opts.CompleteIntersection =!= null))

isTaken := X -> describeRing ring X =!= null and (instance(X, Ideal) or 0 < numgens X and numgens X <= 256)

-- Macaulay2 has the answer for so few monomials before a request could come back.
isSmallMonomial := X -> instance(X, Ideal) and numgens X <= 32 and isMonomialIdeal X and isField coefficientRing ring X

wants := (X, opts) -> isTaken X and (opts.Strategy === "Primdec" or currentString =!= alone and not isSmallMonomial X)

remembered := (X, key, find) -> if X.cache#?key then X.cache#key else X.cache#key = find()

-- Macaulay2's own record of minimal primes is out of reach, so those that it finds are kept beside ours.
noted := (f, X, opts, result) -> (
    if member(f, {minimalPrimes, decompose}) and opts.CodimensionLimit == infinity then
	remembered(X, "Primdec minimal primes", () -> result);
    result)

-- The minimal primes of a few monomials are the generators of the dual. That spares them the hooks, and so pays for the wrapper.
hasCovers := (I, opts) -> (class I === Ideal and instance(ring I, PolynomialRing) and isTaken I and isSmallMonomial I
    and opts.CodimensionLimit == infinity and numgens I > 0 and all(I_*, f -> #support f > 0))
covers := I -> apply((dual monomialIdeal apply(I_*, f -> product support f))_*, m -> ideal sort support m)

-- An answer that is restricted or not proved is not that of X, so no cache may give it or take it.
afresh := (f, X, opts) -> (
    if instance(X, MonomialIdeal) then X = ideal gens X;
    if f === primaryDecomposition then apply(componentsBy(X, "decompose"), c -> primaryOf(X, c, primeOf(X, c)))
    else if f === radical then radicalOf X
    else if f === isPrime then primdecIs("prime", X)
    else if f === isPrimary then primdecIs("primary", X)
    else primesBy(X, if f === associatedPrimes then "ass" else "minass", opts.CodimensionLimit))

-- precede puts ours before the method f of the type T, which gets all that primdec declines. A hook
-- would come too late: Macaulay2 first makes a basis of the ideal, and then of each prime.
precede := (f, T, ours) -> (
    original := lookup(f, T);
    takesAny := options original =!= null;
    theirs := if takesAny then (X, opts) -> original(X, opts) else (X, opts) -> (original opts) X;
    dispatch := opts -> X -> (
	if namesAnother opts then noted(f, X, opts, withoutPrimdec(() -> theirs(X, opts)))
	else if isRestricted() and currentString =!= alone or isUnproved() and wants(X, opts) then afresh(f, X, opts)
	else if wants(X, opts) then ours(X, opts, theirs)
	else if opts.Strategy === "Primdec" then error("the strategy Primdec does not support the ring ", toString ring X)
	else if member(f, {minimalPrimes, decompose}) and hasCovers(X, opts) then noted(f, X, opts, covers X)
	else theirs(X, opts));
    installMethod(f, T, if takesAny then options original >> dispatch else dispatch))

-- The hooks leave primdec's answers in the caches of Macaulay2's own functions.
addStrategy := (f, T, solve) -> addHook((f, T), (opts, X) -> if wants(X, opts) then solve X, Strategy => "Primdec")

-- What is worth trimming has been.
untrimmed := (X, opts) -> opts ++ if instance(X, Ideal) then {MinimalGenerators => false} else {}

-- Unlike codim, this takes no basis, and counts a prime that holds an integer.
limited := (X, primes, opts) -> if opts.CodimensionLimit == infinity then primes else (
    R := ring X;
    whole := if (required R)#"integers" then max apply(componentsBy(ideal 0_R, "minass"), c -> c#"dimension") else dim R;
    select(primes, P -> opts.CodimensionLimit >= if P.cache#?"Primdec dimension" then whole - P.cache#"Primdec dimension" else codim P))

findMinimalPrimes := (I, opts, theirs) -> (
    if opts.CodimensionLimit != infinity and not I.cache#?"Primdec minimal primes" then primesBy(I, "minass", opts.CodimensionLimit)
    else limited(I, remembered(I, "Primdec minimal primes", () -> primesBy(I, "minass", infinity)), opts))
precede(minimalPrimes, Ideal, findMinimalPrimes)
precede(decompose, Ideal, findMinimalPrimes)

precede(isPrime, Ideal, (I, opts, theirs) -> I.cache#?"Primdec dimension" or remembered(I, "Primdec is prime", () -> primdecIs("prime", I)))
precede(isPrimary, Ideal, (I, opts, theirs) -> I.cache#?"Primdec dimension" or primdecIs("primary", I))

precede(radical, Ideal, (I, opts, theirs) -> theirs(I, opts))
addStrategy(radical, Ideal, radicalOf)

scan({Ideal, Module}, T -> (
	precede(primaryDecomposition, T, (X, opts, theirs) -> theirs(X, untrimmed(X, opts)));
	addStrategy(primaryDecomposition, T, X -> (
		found := componentsBy(X, "decompose");
		if instance(X, MonomialIdeal) and any(found, c -> any(c#"primary", f -> match("[-+]", f))) then return null;
		primes := X.cache#"Primdec primes" = apply(found, c -> primeOf(X, c));
		apply(found, primes, (c, P) -> primaryOf(X, c, P))));
	-- The primes must be in the order of a decomposition that is already known, whoever found it.
	precede(associatedPrimes, T, (X, opts, theirs) -> if X.cache#?"Primdec primes" then limited(X, X.cache#"Primdec primes", opts)
	    else if opts.CodimensionLimit != infinity then primesBy(X, "ass", opts.CodimensionLimit)
	    else theirs(X, opts ++ {MinimalGenerators => false}));
	addStrategy(associatedPrimes, T, X -> (
		known := if instance(X, Ideal) then runHooks((associatedPrimes, Ideal), (options associatedPrimes, X), Strategy => "cached");
		if known =!= null then known else primesBy(X, "ass", infinity)))))

------------------------------------------------------------------------------
-- Other questions
------------------------------------------------------------------------------

primdecIs = method()
primdecIs(String, Ideal) := Boolean => (property, I) -> (
    if not member(property, {"prime", "primary", "radical"}) then error "expected \"prime\", \"primary\" or \"radical\"";
    (ask(I, {"is", property}))#"answer")

primdecFactor = method()
primdecFactor RingElement := Product => f -> (
    powers := apply((ask(ideal f, {"factor"}))#"factors"#0#"powers",
	power -> Power {first toPolynomials(ring f, {power#"base"}), power#"exponent"});
    -- primdec clears denominators, so its unit need not be that of f.
    unit := leadTerm f // product(powers, power -> (leadTerm power#0)^(power#1));
    Product if unit == 1 then powers else append(powers, Power {unit, 1}))

primdecPoints = method(Options => {"digits" => 15, "real" => false})
primdecPoints Ideal := List => opts -> I -> (
    ask(I, {"points", "--digits=" | toString opts#"digits", "--real=" | toString opts#"real"}))#"points"

primdecEquidim = method()
primdecEquidim Ideal := List => I -> apply((ask(I, {"equidim", "--hull=false"}))#"parts", part -> toIdeal(ring I, part#"ideal"))

primdecSymbolic = method()
primdecSymbolic(Ideal, ZZ) := Ideal => (I, n) -> toIdeal(ring I, (ask(I, {"symbolic", "--power=" | toString n}))#"ideal")

primdecCellular = method()
primdecCellular Ideal := List => I -> apply((ask(I, {"cellular"}))#"cells",
    cell -> (toPolynomials(ring I, cell#"regular"), toIdeal(ring I, cell#"ideal")))

-- Whether R is a polynomial ring over a field, in the order that primdec has that name for.
hasOrder := (R, order) -> instance(R, PolynomialRing) and isField coefficientRing R and (
    blocks := select(toList (options R).MonomialOrder, block -> not member(block#0, {MonomialSize, Position}));
    order == "lex" and blocks === {Lex => numgens R} or order == "degrevlex" and blocks === {GRevLex => toList(numgens R : 1)})

primdecGB = method()
primdecGB(Ideal, String) := Ideal => (I, order) -> (
    J := toIdeal(ring I, (ask(I, {"gb", "--order=" | order}))#"ideal");
    if hasOrder(ring I, order) and J_0 != 0 then forceGB gens J;
    J)
primdecGB(Ideal, List) := Ideal => (I, eliminated) -> primdecGB(I, "eliminate:" | demark(",", apply(eliminated, x -> (
		described := required ring I;
		i := position(described#"values", v -> v == x);
		if i === null or described#"names"#i#0 != "v" then error("expected a variable, not ", toString x);
		described#"names"#i))))

primdecAbsolute = method()
primdecAbsolute Ideal := List => I -> (
    described := required ring I;
    -- Unlike R[a], this assigns to no symbol.
    E := (ring I)(monoid [getSymbol "a"]);
    elements := append(apply(described#"values", x -> promote(x, E)), E_0);
    apply(componentsUpTo(I, {"minass", "--absolute"}, infinity), component -> (
	    absolute := component#"absolute";
	    (primeOf(ideal gens I, component), absolute#"count",
		ideal evaluate(E, append(described#"names", "a"), elements, prepend(absolute#"minpoly", absolute#"prime"))))))

beginDocumentation()

doc ///
Node
  Key
    Primdec
  Headline
    primary decomposition by the program primdec
  Description
    Text
      Once this package is loaded, {\tt primaryDecomposition}, {\tt associatedPrimes}, {\tt minimalPrimes}, {\tt decompose},
      {\tt radical}, {\tt isPrime} and {\tt isPrimary} of an ideal ask the program that the environment variable PRIMDEC
      names, or else primdec on the PATH. So do the first two of a module.
      The strategy is called "Primdec". A call that names any other is Macaulay2's alone.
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
      The keys of this mutable hash table are "jobs", "timeout", "max-memory", "verify" and "generators".
      Ideals come with few and short generators, unless the last is "basis".
    Example
      primdecOptions#"timeout" = "15m";
      primdecOptions#"verify" = true;
    Text
      Three more ask for less, and no answer is remembered while one is set. "nonzero", a list of polynomials, keeps
      the components on which none vanishes. "max-codimension" is {\tt CodimensionLimit} for components too.
      "no-proof" accepts in characteristic 0 an answer that agrees with its image at a further prime.
    Example
      R = QQ[x,y,z];
      primdecOptions#"nonzero" = {z};
      primaryDecomposition ideal(x^2*z, x*y*z)
      remove(primdecOptions, "nonzero")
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
