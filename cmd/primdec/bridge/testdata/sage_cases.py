"""The Python bridge on Sage's ideals."""

# An ideal is never a list here.
# mypy: disable-error-code="union-attr"

import unittest

from sage.all import GF, QQ, RR, ZZ, FunctionField, NumberField, PolynomialRing, QuadraticField, Zmod, polygen, prod

import primdec

FIELDS = [
    QQ, GF(7), GF(2**89 - 1), GF(9, "a"), GF(2**20, "v1"), GF(7**30, "w"), QuadraticField(-1, "i"),
    NumberField(2 * polygen(QQ)**3 - 3, "c"), QQ["s, t"].fraction_field(), ZZ["s"].fraction_field(),
    GF(5)["t"].fraction_field(), FunctionField(QQ, "t"),
]


class Rings(unittest.TestCase):
    def test_fields(self) -> None:
        for field in FIELDS:
            with self.subTest(field=field):
                ring = PolynomialRing(field, "p1, I", order="lex")
                x, y = ring.gens()
                c = (field.gen() + 2) / (field.gen() + 3)
                line = x - c * y
                pairs = primdec.decompose(ring.ideal(line**2, line * y), verify=True, jobs=1, timeout=60)
                self.assertEqual([[f / f.lc() for f in prime.gens()] for _, prime in pairs], [[line], [y, x]])
                self.assertTrue(all(ideal.ring() is ring for pair in pairs for ideal in pair))
                unit, powers = primdec.factor(c * line**2 * y)
                self.assertEqual((len(powers), unit * prod(f**e for f, e in powers)), (2, c * line**2 * y))

    def test_constant_fractions_and_units(self) -> None:
        for field in FIELDS[:2] + FIELDS[6:]:
            with self.subTest(field=field):
                x = field["x"].gen()
                f = 3 * x**2 - field(3) / 4
                unit, powers = primdec.factor(f)
                self.assertEqual((len(powers), unit * prod(base**e for base, e in powers)), (2, f))

    def test_integers_modulo_n(self) -> None:
        ring = Zmod(12)["x, y"]
        x, _ = ring.gens()
        self.assertEqual([prime.gens() for prime in primdec.minimal_primes(ring.ideal(x**2))], [[2, x], [3, x]])

    def test_integers(self) -> None:
        for ring in (ZZ["x"], ZZ["x, y"]):
            x = ring.gen(0)
            self.assertEqual([list(p.gens()) for p in primdec.minimal_primes(ring.ideal(4, x**2 + 1))], [[2, x + 1]])

    def test_quotients(self) -> None:
        cover = QQ["x, y"]
        ring = cover.quotient(cover.gen(0) * cover.gen(1))
        self.assertCountEqual([p.gens()[0] for p in primdec.minimal_primes(ring.ideal(0))], ring.gens())
        ring = QQ["x"].quotient(polygen(QQ)**2)
        self.assertEqual(list(primdec.radical(ring.ideal(0)).gens()), [ring.gen()])

    def test_agrees_with_sage(self) -> None:
        ring = PolynomialRing(QQ, "x, y, z", order="deglex")
        x, y, z = ring.gens()
        ideal = ring.ideal((z**2 + 1) * (z**3 + 2)**2, y - z**2, x * z)
        self.assertCountEqual(primdec.associated_primes(ideal), ideal.associated_primes())
        self.assertEqual(primdec.radical(ideal), ideal.radical())

    def test_asking_for_less(self) -> None:
        cover = QQ["x, y, z"]
        for ring in (cover, cover.quotient(cover.gen(0) * cover.gen(1) * cover.gen(2))):
            x, y, z = ring.gens()
            ideal = ring.ideal(x**2 * z, x * y * z)
            self.assertEqual(len(primdec.associated_primes(ideal, nonzero=[z], no_proof=True)), 2)
            (prime,) = primdec.associated_primes(ideal, nonzero=z, max_codimension=ZZ(1 if ring is cover else 0))
            self.assertEqual(list(prime.gens()), [x])

    def test_refusals(self) -> None:
        for ring in (RR["x, y"], PolynomialRing(QQ, "x, y", order="negdegrevlex"), ZZ):
            self.assertRaises(primdec.PrimdecError, primdec.decompose, ring.ideal(ring.gen(0)))

    def test_questions(self) -> None:
        ring = QQ["a, y"]
        x, y = ring.gens()
        (split,) = primdec.absolute_primes(ring.ideal(x**2 - 2 * y**2))
        self.assertEqual((split.minpoly, split.generators), (split.root**2 - 2, [x - split.root * y]))
        self.assertEqual(primdec.groebner_basis(ring.ideal(x - y**2, y**3 - 1), [y])[0], x**3 - 1)
        self.assertEqual(len(primdec.points(ring.ideal(x**3 - 2, y), digits=ZZ(3), timeout=ZZ(60))), 3)


unittest.main()
