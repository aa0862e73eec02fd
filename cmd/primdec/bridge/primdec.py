"""Primary decomposition for Sage and SymPy, by the program primdec.

    >>> from sympy.abc import x, y
    >>> decompose([x**2, x*y])
    [([x], [x]), ([y, x**2], [y, x])]

An ideal is a Sage ideal or a list of SymPy expressions, and the results are of
the same kind. An expression may be a fraction: whatever it divides by is taken
to be non-zero. The program is the one that the environment variable PRIMDEC
names, or else the one that pip installed with this module, or else primdec on
the PATH. One process of it answers all calls. Every function takes the
keywords of Options, and raises PrimdecError unless it has the whole answer.
"""

from __future__ import annotations

import atexit
import contextlib
import functools
import json
import math
import os
import re
import subprocess
from abc import ABC, abstractmethod
from collections import Counter
from decimal import Decimal
from typing import TYPE_CHECKING, Callable, Iterable, Iterator, NamedTuple, Sequence, TypedDict, Union

if TYPE_CHECKING:
    import sympy
    from sage.rings.ideal import Ideal_generic
    from sage.rings.ring import Ring
    from sage.structure.element import RingElement
    from sympy.polys.domains.domain import Domain
    from sympy.polys.domains.domainelement import DomainElement
    from sympy.polys.rings import PolyElement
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
    generators: str  # of primes, components and radicals: "short", the default, or "basis"
    nonzero: Sequence[Element]  # keep only the components on which none of these vanishes
    max_codimension: int  # for decompose and the functions that list primes
    no_proof: bool  # in characteristic 0, accept an answer that agrees with its image at a further prime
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


class _Reply(TypedDict):
    exit: int
    stdout: str
    stderr: str


def _program() -> str:
    bundled = os.path.join(os.path.dirname(__file__), "bin", "primdec.exe" if os.name == "nt" else "primdec")
    return os.environ.get("PRIMDEC") or (bundled if __package__ and os.path.isfile(bundled) else "primdec")


class _Server:
    """A process of primdec serve. A call takes one from idle, and puts it back once it has the whole reply."""

    idle: list[_Server] = []

    def __init__(self) -> None:
        self.owner, self.environment = os.getpid(), dict(os.environ)
        try:
            self.process = subprocess.Popen([_program(), "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                            stderr=subprocess.STDOUT)
        except OSError as failure:
            raise PrimdecError(f"cannot run {_program()}: {failure.strerror}; set PRIMDEC or the PATH") from None

    @classmethod
    def take(cls) -> _Server:
        while True:
            try:
                server = cls.idle.pop()
            except IndexError:
                return cls()
            if server.owner == os.getpid() and server.process.poll() is None and server.environment == dict(os.environ):
                return server
            server.stop()

    def stop(self) -> None:
        # After a fork the process is the parent's.
        if self.owner == os.getpid():
            self.process.kill()
            self.process.wait()
        for pipe in (self.process.stdin, self.process.stdout):
            with contextlib.suppress(OSError):
                if pipe:
                    pipe.close()

    @classmethod
    def stop_all(cls) -> None:
        while cls.idle:
            cls.idle.pop().stop()

    @classmethod
    def exchange(cls, arguments: list[str], text: str) -> _Reply:
        server = cls.take()
        try:
            requests, replies = server.process.stdin, server.process.stdout
            assert requests and replies
            # A program that has ended has left its reason to be read.
            with contextlib.suppress(OSError):
                requests.write(json.dumps({"args": arguments, "input": text}).encode() + b"\n")
                requests.flush()
            line = replies.readline().decode(errors="replace")
            if not (line.startswith('{"exit":') and line.endswith("\n")):
                raise PrimdecError(not line.startswith("{") and line.strip() or "primdec ended without an answer")
        except BaseException:  # such as that of Ctrl-C, or of Sage's alarm
            server.stop()
            raise
        cls.idle.append(server)
        reply: _Reply = json.loads(line)
        return reply


atexit.register(_Server.stop_all)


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


def _quotient(numerator: str, denominator: str) -> str:
    # Without number, a quotient of two constants would be one of integers.
    return f"number({numerator})/({denominator})"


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
        unknown = options.keys() - Options.__annotations__.keys()
        if unknown:
            raise TypeError(f"unknown option {min(unknown)}")
        self.options = options
        self.variables: list[Element] = []
        self.symbols: list[Element] = []
        self.characteristic = "0"  # or "integer"
        self.minpoly = ""
        self.relations: list[str] = []
        self.generators: list[str] = []
        self.nonzero: list[str] = []

    def conditions(self) -> list[Element]:
        """Return the option nonzero, which may also be one polynomial."""
        given = self.options.get("nonzero")
        return [] if given is None else list(given) if isinstance(given, (list, tuple, set, frozenset)) else [given]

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
        flags = [f"--{name.replace('_', '-')}={value}" for name, value in self.options.items()
                 if name not in _RING_OPTIONS | {"generators", "nonzero"} and value is not None]
        flags += [f"--nonzero={f}" for f in self.nonzero]
        kind = self.options.get("generators") or "short"
        if arguments[0] in ("decompose", "ass", "minass", "radical"):
            flags.append(f"--generators={kind}")
        elif arguments[0] == "points" and kind == "short":
            flags.append("--short-order")  # numbers the primes as minimal_primes lists them
        fixed = ["--quiet", "--format=json", "--output=", "--dialect=singular", "--ideal=I", "-"]
        fixed[:0] = ["--char=", "--vars=", "--params=", "--integers=false"]  # no setting may change the ring
        reply = _Server.exchange([*arguments, *flags, *fixed], self.source())
        if reply["exit"] != 0:
            raise PrimdecError(reply["stderr"].strip() or "primdec ended without an answer")
        answer: _Answer = json.loads(reply["stdout"])
        return answer

    def components(self, *arguments: str) -> list[_Component]:
        return [component for level in self.ask(*arguments)["levels"] for component in level]


_RING_OPTIONS = {"gens", "modulus", "domain"}


class _SageProblem(_Problem):
    def __init__(self, ring: Ring, generators: Sequence[RingElement], options: Options) -> None:
        from sage.rings.polynomial.polynomial_quotient_ring import PolynomialQuotientRing_generic
        from sage.rings.quotient_ring import QuotientRing_nc

        super().__init__(options)
        if _RING_OPTIONS & options.keys():
            raise TypeError("gens, modulus and domain are for SymPy; a Sage ideal has its ring")
        self.ring = cover = ring
        self.elements = generators
        relations = []
        if isinstance(cover, PolynomialQuotientRing_generic):
            cover, relations = cover.polynomial_ring(), [cover.modulus()]
        elif isinstance(cover, QuotientRing_nc):
            cover, relations = cover.cover_ring(), cover.defining_ideal().gens()
        if not self.is_polynomial(cover):
            raise PrimdecError(f"primdec does not support {self.ring}")
        nonzero = [self.ring(f) for f in self.conditions()]
        if cover is not self.ring:
            generators, nonzero = [f.lift() for f in generators], [f.lift() for f in nonzero]
        write = self.describe(cover.base_ring())
        self.variables = [self.ring(v) for v in cover.gens()]
        self.relations = [self.write(f, "v", write) for f in relations]
        self.generators = [self.write(f, "v", write) for f in generators]
        self.nonzero = [self.write(f, "v", write) for f in nonzero]

    @staticmethod
    def is_polynomial(ring: Ring) -> bool:
        from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
        from sage.rings.polynomial.polynomial_ring import PolynomialRing_commutative

        # The term order's own is_global says no to some that are.
        return isinstance(ring, PolynomialRing_commutative) or (
            isinstance(ring, MPolynomialRing_base) and ring.ngens() > 0 and all((v + 1).lm() == v for v in ring.gens()))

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
        from sage.rings.function_field.function_field import FunctionField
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
        if isinstance(field, FractionField_generic) or isinstance(field, FunctionField) and field.base_field() is field:
            numerators = field.one().numerator().parent()
            if self.is_polynomial(numerators) and is_prime_ring(numerators.base_ring()):
                self.symbols = [self.ring(t) for t in field.gens()]
                return lambda c: _quotient(self.write(c.numerator(), "p"), self.write(c.denominator(), "p"))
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
    def __init__(self, ideal: Sequence[sympy.Expr], options: Options, fractions: bool) -> None:
        import sympy

        super().__init__(options)
        given = [sympy.sympify(f, strict=True) for f in ideal]
        polys = [f for f in given if isinstance(f, sympy.Poly)]
        self.elements = [self.expression(f) for f in given]
        nonzero = [self.expression(sympy.sympify(f, strict=True)) for f in self.conditions()]
        domain = options.get("domain")
        if domain is not None and options.get("modulus"):
            raise TypeError("give modulus or domain, not both")
        gens = list(options.get("gens") or dict.fromkeys(v for f in polys for v in f.gens if not v.is_number))
        atoms = sorted({a for f in self.elements + nonzero for a in self.atoms(f, set(gens))}, key=sympy.default_sort_key)
        # A list of constants still needs a ring.
        self.variables = gens or [a for a in atoms if a.is_symbol and a not in getattr(domain, "symbols", ())] or [sympy.Dummy()]
        if any(v.is_number or not v.is_commutative for v in self.variables):
            raise PrimdecError("the variables must commute, and a number is none")
        if domain is None:
            domain = self.least_field(polys, [a for a in atoms if a not in self.variables])
        self.domain = sympy.QQ.algebraic_field(sympy.I) if domain == sympy.QQ_I else domain
        write = self.describe(self.domain)
        self.ring = sympy.ring([self.placeholder(i) for i in range(len(self.variables))], self.domain)[0]
        self.known = dict(zip(self.variables, self.ring.gens))
        self.denominators: dict[PolyElement, None] = {}

        def text(f: PolyElement) -> str:
            return _polynomial(((e, write(c)) for e, c in f.items()), "v")

        self.generators = [text(self.fraction(f)[0] if fractions else self.terms(f)) for f in self.elements]
        self.nonzero = [text(self.fraction(f)[0]) for f in nonzero]
        self.nonzero += map(text, self.denominators)

    @staticmethod
    @functools.lru_cache(maxsize=None)  # SymPy never forgets a ring
    def placeholder(index: int) -> sympy.Expr:
        import sympy

        return sympy.Dummy(f"v{index}")

    @staticmethod
    def expression(f: sympy.Basic) -> sympy.Expr:
        import sympy

        if f is sympy.true:
            return sympy.S.Zero
        if isinstance(f, sympy.Eq):
            return f.lhs - f.rhs
        # SymPy decides an equation by its symbols' assumptions, and in characteristic 0, so a false one may well have solutions.
        if not isinstance(f, (sympy.Expr, sympy.Poly)):
            raise PrimdecError(f"{f} is no polynomial: write an equation as the difference of its sides")
        return f.as_expr()

    @classmethod
    def atoms(cls, f: sympy.Expr, gens: set[sympy.Expr]) -> Iterator[sympy.Expr]:
        """Yield what f is a rational function of, but for gens."""
        if f in gens or f.is_Rational:
            return
        if f.is_Add or f.is_Mul or f.is_Pow and f.exp.is_Integer:
            for part in f.args:
                yield from cls.atoms(part, gens)
        else:
            yield f

    def least_field(self, polys: list[sympy.Poly], atoms: list[sympy.Expr]) -> Domain:
        import sympy

        moduli = {self.options.get("modulus"), *(self.modulus(f.domain) for f in polys)} - {None, 0}
        if len(moduli) > 1:
            raise PrimdecError("the polynomials differ in their characteristic")
        roots = [f.domain.ext.as_expr() for f in polys if f.domain.is_Algebraic]
        roots += [sympy.I for f in polys if f.domain in (sympy.ZZ_I, sympy.QQ_I)]
        roots += [a for a in atoms if a.is_number and not a.is_transcendental]
        parameters = [a for a in atoms if a not in roots]
        if any(a.has(sympy.Float) for a in roots):
            raise PrimdecError("primdec needs polynomials with exact coefficients: write a decimal as a Rational")
        if roots and (moduli or parameters):
            raise PrimdecError(f"primdec cannot have {roots[0]} beside parameters or a modulus: make it a variable")
        if roots:
            return sympy.QQ.algebraic_field(*dict.fromkeys(roots))
        field = sympy.GF(moduli.pop()) if moduli else sympy.QQ
        return field.frac_field(*parameters) if parameters else field

    @staticmethod
    def modulus(domain: Domain) -> int:
        ground = domain.domain if domain.is_Composite else domain
        return int(ground.mod) if ground.is_FiniteField else 0

    def check_parameters(self, domain: Domain) -> None:
        """Refuse parameters that may satisfy an equation. One transcendental number satisfies none."""
        others = [t for t in domain.symbols if not (t.is_symbol and t.is_commutative)]
        if others and (len(others) > 1 or not others[0].is_number or not others[0].is_transcendental or self.modulus(domain)):
            raise PrimdecError(f"primdec needs polynomials, and {', '.join(map(str, others))} cannot stand for free parameters")
        if set(domain.symbols) & set(self.variables):
            raise PrimdecError("a variable cannot be a parameter too")

    def terms(self, f: sympy.Expr) -> PolyElement:
        try:
            return self.polynomial(f)
        except PrimdecError:
            # Denominators may cancel.
            return self.polynomial(f.expand())

    def fraction(self, f: sympy.Expr) -> tuple[PolyElement, Counter[PolyElement]]:
        """Return a numerator, and the powers whose product is its denominator. Note all that is divided by."""
        import sympy

        def product(powers: Counter[PolyElement]) -> PolyElement:
            return math.prod((base**exponent for base, exponent in powers.items()), start=self.ring.one)

        if f in self.known or not any(power.exp.is_negative for power in f.atoms(sympy.Pow)):
            return self.terms(f), Counter()
        if f.is_Add:
            parts = [self.fraction(part) for part in f.args]
            common = functools.reduce(Counter.__or__, (below for _, below in parts))
            return sum((above * product(common - below) for above, below in parts), self.ring.zero), common
        if f.is_Mul:
            parts = [self.fraction(part) for part in f.args]
            return math.prod((above for above, _ in parts), start=self.ring.one), sum((below for _, below in parts), Counter())
        if not (f.is_Pow and f.exp.is_Integer):
            return self.terms(f), Counter()
        above, below = self.fraction(f.base)
        if f.exp < 0 and above.is_ground:
            above, below = self.inverse(above, f) * product(below), Counter()
        elif f.exp < 0:
            self.denominators[above] = None
            above, below = product(below), Counter([above])
        n = abs(int(f.exp))
        return above**n, Counter({base: n * exponent for base, exponent in below.items()})

    def polynomial(self, f: sympy.Expr) -> PolyElement:
        """Convert sparsely, which Poly does not, and take fractions modulo a prime too."""
        if f in self.known:
            return self.known[f]
        if f.is_Add:
            total: dict[tuple[int, ...], DomainElement] = {}
            for part in f.args:
                for exponents, c in self.polynomial(part).items():
                    total[exponents] = total.get(exponents, self.domain.zero) + c
            return self.ring.from_dict(total)
        if f.is_Mul:
            return math.prod(map(self.polynomial, f.args), start=self.ring.one)
        if f.is_Pow and f.exp.is_Integer:
            base, exponent = self.polynomial(f.base), int(f.exp)
            return base**exponent if exponent >= 0 else self.inverse(base, f)**-exponent
        if f.is_Rational:
            value = self.constant(f.p) if f.q == 1 else self.constant(f.p) * self.inverse(self.constant(f.q), f)
        elif f.is_Float:
            raise PrimdecError("primdec needs polynomials with exact coefficients: write a decimal as a Rational")
        else:
            value = self.ring.ground_new(self.domain.from_sympy(f))
        self.known[f] = value
        return value

    def constant(self, n: int) -> PolyElement:
        return self.ring.ground_new(self.domain.convert(n))

    def inverse(self, f: PolyElement, within: sympy.Expr) -> PolyElement:
        if not f or not f.is_ground or not self.domain.is_Field:
            raise PrimdecError(f"primdec needs polynomials, and {within} is none over {self.domain}")
        return self.ring.ground_new(self.domain.quo(self.domain.one, f.LC))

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
            self.check_parameters(domain)
            self.symbols = list(domain.symbols)
            return lambda c: _quotient(in_symbols(c.numer), in_symbols(c.denom))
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
            return self.terms(f).LC

        unit = leading(self.elements[0])
        for base, exponent in powers:
            unit = self.domain.quo(unit, leading(base) ** exponent)
        return self.domain.to_sympy(unit)


def _pose(ideal: Ideal, options: Options, fractions: bool = True) -> _Problem:
    if _is_sage(ideal) and hasattr(ideal, "gens") and hasattr(ideal, "ring"):
        return _SageProblem(ideal.ring(), ideal.gens(), options)
    generators = getattr(ideal, "polys", ideal)  # those of a GroebnerBasis
    # SymPy would convert Sage's polynomials, and forget their ring.
    if not isinstance(generators, (list, tuple)) or any(_is_sage(f) and hasattr(f, "monomials") for f in generators):
        raise TypeError("expected a Sage ideal or a list of SymPy expressions")
    from sympy.polys.polyerrors import BasePolynomialError

    try:
        return _SympyProblem(generators, options, fractions)
    except (BasePolynomialError, NotImplementedError, ValueError) as failure:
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
    # An ideal in one variable would forget the unit.
    is_sage = _is_sage(f) and hasattr(f, "monomials")
    problem = _SageProblem(f.parent(), [f], options) if is_sage else _pose([f], options, fractions=False)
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
