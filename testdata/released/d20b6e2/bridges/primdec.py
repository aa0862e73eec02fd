"""Primary decomposition for Sage and SymPy, by the program primdec.

    >>> from sympy.abc import x, y
    >>> decompose([x**2, x*y])
    [([x], [x]), ([y, x**2], [y, x])]

An ideal is a Sage ideal or a list of SymPy expressions, and the results are of
the same kind. The program is the one that the environment variable PRIMDEC
names, or else primdec on the PATH. Every function takes the keywords of
Options, and raises PrimdecError unless it has the whole answer.
"""

from __future__ import annotations

import json
import os
import re
import subprocess
from abc import ABC, abstractmethod
from decimal import Decimal
from typing import TYPE_CHECKING, Callable, Iterable, NamedTuple, Sequence, TypedDict, Union

if TYPE_CHECKING:
    import sympy
    from sage.rings.ideal import Ideal_generic
    from sage.rings.ring import Ring
    from sage.structure.element import RingElement
    from sympy.polys.domains.domain import Domain
    from sympy.polys.domains.domainelement import DomainElement
    from typing_extensions import Unpack

    Element = Union[RingElement, sympy.Expr]
    Ideal = Union[Ideal_generic, Sequence[sympy.Expr]]

__all__ = [
    "decompose", "associated_primes", "minimal_primes", "radical", "is_prime", "is_primary", "is_radical",
    "factor", "points", "equidimensional_parts", "symbolic_power", "cellular_decomposition", "groebner_basis",
    "absolute_primes", "AbsolutePrime", "Options", "Point", "PrimdecError",
]


class PrimdecError(RuntimeError):
    """primdec is missing, refused the ideal, or was stopped."""


class Options(TypedDict, total=False):
    """The keywords of every function. The last three are for SymPy, whose lists have no ring."""

    jobs: int
    timeout: float | str  # seconds, or a text such as "15m"
    max_memory: str  # such as "8GiB"
    verify: bool
    gens: Sequence[sympy.Expr]  # the variables, by default all symbols; any other symbol is a parameter
    modulus: int  # the characteristic
    domain: Domain  # the coefficients, by default the least field that has them


class Point(NamedTuple):
    """An isolated solution, with the real and imaginary part of each coordinate."""

    prime: int  # its place in minimal_primes, counted from 1
    real: bool
    multiplicity: int
    coordinates: list[tuple[Decimal, Decimal]]


class AbsolutePrime(NamedTuple):
    """A prime that splits into conjugates; generators span one, at a root of minpoly."""

    prime: Ideal
    conjugates: int
    root: Element
    minpoly: Element
    generators: list[Element]


# The keys of primdec's JSON that are read here.

class _Absolute(TypedDict):
    count: int
    minpoly: str
    prime: list[str]


class _Component(TypedDict):
    primary: list[str]
    prime: list[str]
    absolute: _Absolute


class _Part(TypedDict):
    ideal: list[str]
    regular: list[str]


class _Power(TypedDict):
    base: str
    exponent: int


class _Factors(TypedDict):
    powers: list[_Power]


class _Point(TypedDict):
    prime: int
    real: bool
    multiplicity: int
    coordinates: list[list[str]]


class _Answer(TypedDict):
    levels: list[list[_Component]]
    ideal: list[str]
    answer: bool
    factors: list[_Factors]
    points: list[_Point]
    parts: list[_Part]
    cells: list[_Part]


def _names(letter: str, count: int) -> list[str]:
    return [f"{letter}{i + 1}" for i in range(count)]


def _polynomial(terms: Iterable[tuple[Sequence[int], str]], letter: str) -> str:
    """Write terms, each its exponents and the text of its coefficient."""
    return "+".join(
        f"({coefficient})" + "".join(f"*{letter}{i + 1}^{e}" for i, e in enumerate(exponents) if e)
        for exponents, coefficient in terms
    ) or "0"


def _rational(numerator: int, denominator: int) -> str:
    # Unlike int, Decimal converts to and from texts of any length.
    return f"{Decimal(numerator)}" + ("" if denominator == 1 else f"/{Decimal(denominator)}")


def _evaluate(text: str, atom: Callable[[str], Element], add: Callable[[list[Element]], Element]) -> Element:
    """Read a polynomial as primdec prints it; atom gives the value of a name or an integer."""
    tokens = ["", *reversed(re.findall(r"\w+|\S", text))]

    def power() -> Element:
        token = tokens.pop()
        if token == "(":
            inner = total()
            tokens.pop()
            return inner
        if tokens[-1] == "^":
            tokens.pop()
            return atom(token) ** int(tokens.pop())
        return atom(token)

    def total() -> Element:
        terms = []
        while tokens[-1] not in ("", ")"):
            negative = tokens[-1] in ("+", "-") and tokens.pop() == "-"
            term = power()
            while tokens[-1] in ("*", "/"):
                term = term * power() if tokens.pop() == "*" else term / power()
            terms.append(-term if negative else term)
        return add(terms)

    return total()


class _Problem(ABC):
    """An ideal in the caller's ring.

    primdec knows the variables as v1, v2, ... and the symbols of the field as
    p1, p2, ..., so that no name of the caller's is ever read as code.
    """

    def __init__(self, options: Options) -> None:
        self.options = options
        self.variables: list[Element] = []
        self.symbols: list[Element] = []
        self.characteristic = "0"  # or "integer"
        self.minpoly = ""
        self.relations: list[str] = []
        self.generators: list[str] = []

    @abstractmethod
    def read(self, text: str, root: Element | None = None) -> Element:
        """Return a polynomial of an answer, in which a stands for root."""

    @abstractmethod
    def span(self, generators: list[Element]) -> Ideal:
        """Return the caller's kind of ideal."""

    @abstractmethod
    def new_variable(self) -> Element:
        """Return a variable over the caller's ring."""

    @abstractmethod
    def unit(self, powers: list[tuple[Element, int]]) -> Element:
        """Return the first generator divided by its factors."""

    def ideal(self, texts: list[str]) -> Ideal:
        return self.span([f for f in map(self.read, texts) if f != 0])

    def bindings(self, root: Element | None) -> dict[str, Element]:
        names = _names("v", len(self.variables)) + _names("p", len(self.symbols)) + ["a"]
        return dict(zip(names, [*self.variables, *self.symbols, root]))

    def source(self) -> str:
        field = ",".join([self.characteristic, *_names("p", len(self.symbols))])
        text = f"ring R = ({field}), ({','.join(_names('v', len(self.variables)))}), dp;"
        if self.minpoly:
            text += f" minpoly = {self.minpoly};"
        if self.relations:
            text += f" ideal J = {','.join(self.relations)}; qring Q = std(J);"
        return text + f" ideal I = {','.join(self.generators) or 0};"

    def ask(self, *arguments: str) -> _Answer:
        program = os.environ.get("PRIMDEC") or "primdec"
        flags = [f"--{name.replace('_', '-')}={value}" for name, value in self.options.items()
                 if name not in _RING_OPTIONS and value is not None]
        fixed = ["--quiet", "--format=json", "--output=", "--dialect=singular", "--ideal=I", "-"]
        fixed[:0] = ["--char=", "--vars=", "--params=", "--integers=false"]  # no setting may change the ring
        try:
            # On any exception, such as that of Ctrl-C, run kills the child.
            done = subprocess.run([program, *arguments, *flags, *fixed], input=self.source(),
                                  capture_output=True, encoding="utf-8", errors="replace")
        except OSError as failure:
            raise PrimdecError(f"cannot run {program}: {failure.strerror}; set PRIMDEC or the PATH") from None
        if done.returncode != 0 or '"complete": true' not in done.stdout:
            raise PrimdecError(done.stderr.strip() or "primdec ended without an answer")
        answer: _Answer = json.loads(done.stdout)
        return answer

    def components(self, *arguments: str) -> list[_Component]:
        return [component for level in self.ask(*arguments)["levels"] for component in level]


_RING_OPTIONS = {"gens", "modulus", "domain"}


class _SageProblem(_Problem):
    def __init__(self, ideal: Ideal_generic, options: Options) -> None:
        from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
        from sage.rings.quotient_ring import QuotientRing_nc

        super().__init__(options)
        if _RING_OPTIONS & options.keys():
            raise TypeError("gens, modulus and domain are for SymPy; a Sage ideal has its ring")
        self.ring = cover = ideal.ring()
        self.elements = generators = ideal.gens()
        relations = []
        if isinstance(cover, PolynomialQuotientRing_generic):
            cover, relations = cover.polynomial_ring(), [cover.modulus()]
        elif isinstance(cover, QuotientRing_nc):
            cover, relations = cover.cover_ring(), cover.defining_ideal().gens()
        if not self.is_polynomial(cover):
            raise PrimdecError(f"primdec does not support {self.ring}")
        if cover is not self.ring:
            generators = [f.lift() for f in generators]
        write = self.describe(cover.base_ring())
        self.variables = [self.ring(v) for v in cover.gens()]
        self.relations = [self.write(f, "v", write) for f in relations]
        self.generators = [self.write(f, "v", write) for f in generators]

    @staticmethod
    def is_polynomial(ring: Ring) -> bool:
        from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
        from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative

        return isinstance(ring, PolynomialRing_commutative) or (
            isinstance(ring, MPolynomialRing_base) and ring.ngens() > 0 and ring.term_order().is_global())

    @staticmethod
    def write(f: RingElement, letter: str, coefficient: Callable[[RingElement], str] = str) -> str:
        # A univariate polynomial has bare exponents.
        return _polynomial(((e if hasattr(e, "__len__") else (e,), coefficient(c)) for e, c in f.dict().items()), letter)

    def describe(self, field: Ring) -> Callable[[RingElement], str]:
        """Record the coefficients, and return the function that writes them."""
        from sage.all import QQ, ZZ
        from sage.rings.finite_rings.finite_field_base import FiniteField
        from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic
        from sage.rings.fraction_field import FractionField_generic
        from sage.rings.function_field.function_field import RationalFunctionField
        from sage.rings.number_field.number_field_base import NumberField

        def is_prime_ring(ring: Ring) -> bool:
            return ring is ZZ or ring is QQ or isinstance(ring, IntegerModRing_generic)

        self.characteristic = "integer" if field is ZZ else str(field.characteristic())
        if isinstance(field, IntegerModRing_generic):
            self.characteristic = f"integer,{field.characteristic()}"
        if is_prime_ring(field):
            return str
        if isinstance(field, FiniteField) or isinstance(field, NumberField) and field.is_absolute():
            self.symbols = [self.ring(field.gen())]
            self.minpoly = self.write(field.modulus() if field.is_finite() else field.polynomial(), "p")
            return lambda c: self.write(c.polynomial(), "p")
        if isinstance(field, (FractionField_generic, RationalFunctionField)):
            numerators = field.one().numerator().parent()
            if self.is_polynomial(numerators) and is_prime_ring(numerators.base_ring()):
                self.symbols = [self.ring(t) for t in field.gens()]
                return lambda c: f"({self.write(c.numerator(), 'p')})/({self.write(c.denominator(), 'p')})"
        raise PrimdecError(f"primdec does not support coefficients in {field}")

    def read(self, text: str, root: Element | None = None) -> Element:
        from sage.all import ZZ

        ring, values = self.ring if root is None else root.parent(), self.bindings(root)
        return ring(_evaluate(text, lambda token: values[token] if token in values else ZZ(token), sum))

    def span(self, generators: list[Element]) -> Ideal:
        return self.ring.ideal(generators or [self.ring.zero()])

    def new_variable(self) -> Element:
        name, taken = "a", self.ring.gens_dict_recursive()
        while name in taken:
            name += "a"
        return self.ring[name].gen()

    def unit(self, powers: list[tuple[Element, int]]) -> Element:
        unit = self.elements[0].lc()
        for base, exponent in powers:
            unit /= base.lc() ** exponent
        return self.ring(unit)


class _SympyProblem(_Problem):
    def __init__(self, ideal: Sequence[sympy.Expr], options: Options) -> None:
        import sympy

        super().__init__(options)
        given = [sympy.sympify(f, strict=True) for f in ideal]
        polys = [f for f in given if isinstance(f, sympy.Poly)]
        self.elements = [f.lhs - f.rhs if isinstance(f, sympy.Eq) else f.as_expr() for f in given]
        symbols = sorted({s for f in self.elements for s in f.free_symbols}, key=sympy.default_sort_key)
        domain = options.get("domain")
        gens = options.get("gens") or list(dict.fromkeys(v for f in polys for v in f.gens))
        # A list of constants still needs a ring.
        self.variables = list(gens or [s for s in symbols if s not in getattr(domain, "symbols", ())]
                              or [sympy.Dummy()])
        if domain is None:
            domain = self.least_field(polys, [s for s in symbols if s not in self.variables])
        elif options.get("modulus"):
            raise TypeError("give modulus or domain, not both")
        self.domain = domain
        write = self.describe(domain)
        self.generators = [_polynomial(((e, write(c)) for e, c in self.terms(f).items()), "v") for f in self.elements]

    def least_field(self, polys: list[sympy.Poly], parameters: list[sympy.Expr]) -> Domain:
        import sympy

        moduli = {self.options.get("modulus"), *(self.modulus(f.domain) for f in polys)} - {None, 0}
        if len(moduli) > 1:
            raise PrimdecError("the polynomials differ in their characteristic")
        if moduli or parameters:
            field = sympy.GF(moduli.pop()) if moduli else sympy.QQ
            return field.frac_field(*parameters) if parameters else field
        fields = [f.domain for f in polys if f.domain.is_Algebraic]
        field = sympy.parallel_poly_from_expr(self.elements or [0], *self.variables, extension=True)[1].domain
        field = sympy.QQ.algebraic_field(sympy.I) if field in (sympy.ZZ_I, sympy.QQ_I) else field.get_field()
        for other in fields:
            field = field.unify(other)
        return field

    @staticmethod
    def modulus(domain: Domain) -> int:
        ground = domain.domain if domain.is_Composite else domain
        return int(ground.mod) if ground.is_FiniteField else 0

    def terms(self, f: sympy.Expr) -> dict[tuple[int, ...], DomainElement]:
        import sympy

        return dict(sympy.Poly(f, *self.variables, domain=self.domain).rep.to_dict())

    def describe(self, domain: Domain) -> Callable[[DomainElement], str]:
        """Record the coefficients, and return the function that writes them."""
        ground = domain.dom if domain.is_FractionField or domain.is_Algebraic else domain
        if not (ground.is_ZZ or ground.is_QQ or ground.is_FiniteField):
            raise PrimdecError(f"primdec does not support coefficients in {domain}")

        def number(c: DomainElement) -> str:
            value = ground.to_sympy(c)
            return _rational(value.p, value.q)

        def in_symbols(f: DomainElement) -> str:
            return _polynomial(((e, number(c)) for e, c in f.to_dict().items()), "p")

        self.characteristic = "integer" if domain.is_ZZ else str(self.modulus(domain))
        if domain.is_Algebraic:
            self.symbols, self.minpoly = [domain.ext.as_expr()], in_symbols(domain.mod)
            return in_symbols
        if domain.is_FractionField:
            self.symbols = list(domain.symbols)
            return lambda c: f"({in_symbols(c.numer)})/({in_symbols(c.denom)})"
        return number

    def read(self, text: str, root: Element | None = None) -> Element:
        import sympy

        values = self.bindings(root)
        f = _evaluate(text, lambda token: values[token] if token in values else sympy.Integer(int(Decimal(token))),
                      lambda terms: sympy.Add(*terms))
        return f.expand() if self.minpoly else f

    def span(self, generators: list[Element]) -> Ideal:
        return generators

    def new_variable(self) -> Element:
        import sympy

        return sympy.Dummy("a")

    def unit(self, powers: list[tuple[Element, int]]) -> Element:
        def leading(f: sympy.Expr) -> DomainElement:
            terms = self.terms(f)
            return terms[max(terms)] if terms else self.domain.zero

        unit = leading(self.elements[0])
        for base, exponent in powers:
            unit = self.domain.quo(unit, leading(base) ** exponent)
        return self.domain.to_sympy(unit)


def _pose(ideal: Ideal, options: Options) -> _Problem:
    unknown = options.keys() - Options.__annotations__.keys()
    if unknown:
        raise TypeError(f"unknown option {min(unknown)}")
    if _is_sage(ideal) and hasattr(ideal, "gens"):
        return _SageProblem(ideal, options)
    # SymPy would convert Sage's polynomials, and forget their ring.
    if not isinstance(ideal, (list, tuple)) or any(_is_sage(f) and hasattr(f, "monomials") for f in ideal):
        raise TypeError("expected a Sage ideal or a list of SymPy expressions")
    from sympy.polys.polyerrors import BasePolynomialError

    try:
        return _SympyProblem(ideal, options)
    except BasePolynomialError as failure:
        raise PrimdecError(f"primdec needs polynomials with exact coefficients: {failure}") from None


def _is_sage(value: Ideal | Element) -> bool:
    return type(value).__module__.startswith("sage.")


def decompose(ideal: Ideal, **options: Unpack[Options]) -> list[tuple[Ideal, Ideal]]:
    """Return a minimal primary decomposition, as pairs of component and prime, the isolated ones first."""
    problem = _pose(ideal, options)
    return [(problem.ideal(c["primary"]), problem.ideal(c["prime"])) for c in problem.components("decompose")]


def associated_primes(ideal: Ideal, **options: Unpack[Options]) -> list[Ideal]:
    """Return the associated primes, in the order of decompose."""
    problem = _pose(ideal, options)
    return [problem.ideal(c["prime"]) for c in problem.components("ass")]


def minimal_primes(ideal: Ideal, **options: Unpack[Options]) -> list[Ideal]:
    """Return the minimal primes."""
    problem = _pose(ideal, options)
    return [problem.ideal(c["prime"]) for c in problem.components("minass")]


def radical(ideal: Ideal, **options: Unpack[Options]) -> Ideal:
    """Return the radical."""
    problem = _pose(ideal, options)
    return problem.ideal(problem.ask("radical")["ideal"])


def is_prime(ideal: Ideal, **options: Unpack[Options]) -> bool:
    """Report whether the ideal is prime."""
    return _pose(ideal, options).ask("is", "prime")["answer"]


def is_primary(ideal: Ideal, **options: Unpack[Options]) -> bool:
    """Report whether the ideal is primary."""
    return _pose(ideal, options).ask("is", "primary")["answer"]


def is_radical(ideal: Ideal, **options: Unpack[Options]) -> bool:
    """Report whether the ideal is radical."""
    return _pose(ideal, options).ask("is", "radical")["answer"]


def factor(f: Element, **options: Unpack[Options]) -> tuple[Element, list[tuple[Element, int]]]:
    """Return the unit of a polynomial, and its irreducible factors with their exponents."""
    problem = _pose(f.parent().ideal([f]) if _is_sage(f) else [f], options)
    powers = [(problem.read(p["base"]), p["exponent"]) for p in problem.ask("factor")["factors"][0]["powers"]]
    # primdec clears denominators, so its unit need not be that of f.
    return problem.unit(powers), powers


def points(ideal: Ideal, digits: int = 15, real: bool = False, **options: Unpack[Options]) -> list[Point]:
    """Return the isolated solutions of an ideal over Q, or only the real ones, to digits places."""
    found = _pose(ideal, options).ask("points", f"--digits={digits}", f"--real={real}")["points"]
    return [Point(p["prime"], p["real"], p["multiplicity"], [(Decimal(a), Decimal(b)) for a, b in p["coordinates"]])
            for p in found]


def equidimensional_parts(ideal: Ideal, **options: Unpack[Options]) -> list[Ideal]:
    """Return equidimensional ideals that intersect to the given one, by falling dimension."""
    problem = _pose(ideal, options)
    return [problem.ideal(part["ideal"]) for part in problem.ask("equidim", "--hull=false")["parts"]]


def symbolic_power(ideal: Ideal, n: int, **options: Unpack[Options]) -> Ideal:
    """Return the intersection of the components of the n-th power at the minimal primes."""
    problem = _pose(ideal, options)
    return problem.ideal(problem.ask("symbolic", f"--power={n}")["ideal"])


def cellular_decomposition(ideal: Ideal, **options: Unpack[Options]) -> list[tuple[list[Element], Ideal]]:
    """Return the cells of a binomial ideal, as pairs of the regular variables and the ideal."""
    problem = _pose(ideal, options)
    return [([problem.read(v) for v in cell["regular"]], problem.ideal(cell["ideal"]))
            for cell in problem.ask("cellular")["cells"]]


def groebner_basis(ideal: Ideal, order: str | Sequence[Element] = "degrevlex",
                   **options: Unpack[Options]) -> list[Element]:
    """Return the reduced basis for "degrevlex", "lex", or an order that eliminates a list of variables."""
    problem = _pose(ideal, options)
    if not isinstance(order, str):
        order = "eliminate:" + ",".join(f"v{problem.variables.index(v) + 1}" for v in order)
    return [f for f in map(problem.read, problem.ask("gb", f"--order={order}")["ideal"]) if f != 0]


def absolute_primes(ideal: Ideal, **options: Unpack[Options]) -> list[AbsolutePrime]:
    """Return how each minimal prime splits over the algebraic closure."""
    problem = _pose(ideal, options)
    root = problem.new_variable()
    return [AbsolutePrime(problem.ideal(c["prime"]), c["absolute"]["count"], root,
                          problem.read(c["absolute"]["minpoly"], root),
                          [problem.read(f, root) for f in c["absolute"]["prime"]])
            for c in problem.components("minass", "--absolute")]
