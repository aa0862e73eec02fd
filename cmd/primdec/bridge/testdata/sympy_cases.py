"""The Python bridge on SymPy's expressions."""

import doctest
import unittest
from decimal import Decimal

from sympy import GF, QQ, ZZ, Eq, I, Poly, Rational, Symbol, cos, expand, pi, prod, sin, sqrt
from sympy.abc import t, x, y, z

import primdec


class Rings(unittest.TestCase):
    def test_documented_example(self) -> None:
        self.assertEqual(doctest.testmod(primdec), (0, 2))

    def test_names_stay_text(self) -> None:
        u, v = Symbol("a; quit; $(x)"), Symbol("v1")
        self.assertCountEqual(primdec.minimal_primes([u * v], jobs=1, timeout=60, verify=True), [[u], [v]])

    def test_zero_and_unit(self) -> None:
        self.assertEqual(primdec.decompose([]), [([], [])])
        self.assertEqual(primdec.decompose([x, x + 1]), [])

    def test_equations_and_long_numbers(self) -> None:
        self.assertEqual(primdec.radical([Eq(x / 2, 10**5000)]), [x - 2 * 10**5000])

    def test_prime_field(self) -> None:
        self.assertCountEqual(primdec.minimal_primes([x**2 + 1], modulus=5), [[x - 2], [x + 2]])
        self.assertEqual(primdec.radical([Poly(x**2 + 1, x, modulus=2)]), [x + 1])

    def test_number_field(self) -> None:
        self.assertCountEqual(primdec.minimal_primes([x**2 + 1, y - I]), [[y - I, x - I], [y - I, x + I]])
        primes = primdec.minimal_primes([x**2 - 2], domain=QQ.algebraic_field(sqrt(2), sqrt(3)))
        self.assertCountEqual([expand(f / f.coeff(x)) for (f,) in primes], [x - sqrt(2), x + sqrt(2)])

    def test_parameters(self) -> None:
        self.assertCountEqual(primdec.minimal_primes([x**2 / t - t], gens=[x]), [[x - t], [x + t]])
        self.assertEqual(primdec.radical([t * x**2 + t**3], domain=GF(2).frac_field(t)), [x + t])

    def test_integers(self) -> None:
        self.assertEqual(primdec.decompose([4, x**2 + 1], domain=ZZ), [([4, x**2 + 1], [2, x + 1])])

    def test_fractions(self) -> None:
        self.assertCountEqual(primdec.minimal_primes([x**2 / 4 - t**2], gens=[x], modulus=7), [[x - 2 * t], [x + 2 * t]])
        self.assertEqual(primdec.radical([x * (1 + 1 / x)]), [x + 1])
        self.assertRaises(primdec.PrimdecError, primdec.radical, [x / 7], modulus=7)

    def test_denominators_are_not_zero(self) -> None:
        self.assertEqual(primdec.decompose([1 / x]), [])
        self.assertEqual(primdec.minimal_primes([(x**2 - y**2) / (x - y)]), [[x + y]])
        self.assertEqual(primdec.minimal_primes([x / y - 1 / z, x * y * (z - 2)], generators="basis"), [[z - 2, 2 * x - y]])
        self.assertEqual(primdec.radical([x * y * (x - 3) / (1 + 1 / y)**2]), [x**2 - 3 * x])
        self.assertEqual(primdec.radical([Eq(x / (t * y), y / x)], gens=[x, y], modulus=7), [x**2 - t * y**2])
        self.assertRaises(primdec.PrimdecError, primdec.factor, 1 / x)

    def test_asking_for_less(self) -> None:
        ideal = [x**2 * z, x * y * z]
        self.assertEqual(primdec.associated_primes(ideal, nonzero=[z], no_proof=True), [[x], [y, x]])
        self.assertEqual(primdec.associated_primes(ideal, nonzero=z, max_codimension=1), [[x]])
        self.assertEqual(primdec.minimal_primes([x**2 - 2], nonzero=[x - sqrt(2)]), [[x + sqrt(2)]])

    def test_numbers_are_no_free_parameters(self) -> None:
        self.assertCountEqual(primdec.minimal_primes([x**2 - pi**2]), [[x - pi], [x + pi]])
        self.assertEqual(primdec.minimal_primes([Poly(x - sqrt(2)), x**2 - 2]), [[x - sqrt(2)]])
        related = [x - sin(1), x**2 + cos(1)**2 - 1]
        judged = Eq(Symbol("u", real=True)**2, -1)
        for ideal in (related, [Poly(f) for f in related], [x - pi, x**2 - sqrt(pi)], [judged], [x < 1]):
            self.assertRaises(primdec.PrimdecError, primdec.minimal_primes, ideal)
        self.assertRaises(primdec.PrimdecError, primdec.minimal_primes, related, domain=QQ.frac_field(sin(1), cos(1)))
        self.assertRaises(primdec.PrimdecError, primdec.minimal_primes, [x * Symbol("A", commutative=False)])

    def test_refusals(self) -> None:
        for f in (sin(x), x + 0.5, 1 / sin(x)):
            self.assertRaises(primdec.PrimdecError, primdec.decompose, [f])
        self.assertRaisesRegex(primdec.PrimdecError, "not 0 or a prime", primdec.decompose, [x], modulus=6)
        self.assertRaisesRegex(TypeError, "unknown option", primdec.decompose, [x], output="file")


class Questions(unittest.TestCase):
    def test_primes(self) -> None:
        self.assertEqual(primdec.associated_primes([x**2, x * y]), [[x], [y, x]])
        ideal = [x**2, y]
        self.assertEqual((primdec.is_prime(ideal), primdec.is_primary(ideal), primdec.is_radical(ideal)),
                         (False, True, False))

    def test_factor(self) -> None:
        f = -Rational(2, 3) * x**2 * (x**2 - y**2)
        unit, powers = primdec.factor(f)
        self.assertEqual(len(powers), 3)
        self.assertEqual(expand(unit * prod(base**e for base, e in powers) - f), 0)

    def test_points(self) -> None:
        self.assertEqual(primdec.points([x**3 - 2], digits=3, real=True), [(1, True, 1, [(Decimal("1.260"), 0)])])

    def test_points_name_their_primes(self) -> None:
        ideal = [x - y**3 + 7 * y, y * (y - 1) * (y - 2) * (y - 3)]
        for kind in ("short", "basis"):
            primes = primdec.minimal_primes(ideal, generators=kind)
            for point in primdec.points(ideal, digits=1, generators=kind, verify=True):
                self.assertIn(y - int(point.coordinates[1][0]), primes[point.prime - 1])

    def test_ideals(self) -> None:
        self.assertEqual(primdec.equidimensional_parts([x * y, x * z]), [[x], [z, y]])
        self.assertIn(x * y * z, primdec.symbolic_power([x * y, y * z, x * z], 2))
        self.assertEqual(primdec.cellular_decomposition([x**2 - x * y, x * y - y**2]),
                         [([x, y], [x - y]), ([], [x, y**2])])
        self.assertEqual(primdec.groebner_basis([x - t**2, y - t**3], [t])[0], x**3 - y**2)

    def test_absolute(self) -> None:
        (split,) = primdec.absolute_primes([x**2 - 2 * y**2])
        self.assertEqual(split[1:], (2, split.root, split.root**2 - 2, [x - split.root * y]))


unittest.main()
