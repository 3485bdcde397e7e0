package org.deuring.cmtest.internal.galois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.deuring.cmtest.Certificate;
import org.deuring.cmtest.Certificate.NonSolvableImage;
import org.deuring.cmtest.Cm;
import org.deuring.cmtest.Curve;
import org.deuring.cmtest.GaloisImage;
import org.deuring.cmtest.GaloisImage.NonSolvable;
import org.deuring.cmtest.GaloisImage.Solvable;
import org.deuring.cmtest.Sweep;
import org.deuring.cmtest.Verdict.NoCm;
import org.deuring.cmtest.Verifier;
import org.deuring.cmtest.internal.reduction.DegreeOnePrime;
import org.deuring.cmtest.internal.reduction.ModelFromJ;
import org.deuring.cmtest.internal.reduction.ShortModel;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.NumberField;
import org.deuring.numberfield.NumberFieldElement;
import org.deuring.schoof.internal.modular.ExactModularPolynomial;
import org.deuring.schoof.internal.modular.ModularPolynomials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageSearchTest {
  /** At a multiple root the residue field may be F_{p²}, and the trace over F_p no witness. */
  @Test
  void aMultipleRootIsNoFrobeniusElement() {
    Curve curve = Curve.ofMinimalPolynomial(ClassPolynomials.hilbert(-120));
    ModelFromJ given = new ModelFromJ(curve.jInvariant());
    ImageWitnesses careless = new ImageWitnesses(5);
    for (int i = 0; i < 40; i++) {
      DegreeOnePrime prime = given.primes().get(i);
      ShortModel model = given.reduce(prime);
      if (!model.isSingular()) {
        careless.add(new Certificate.Reduction(prime.p, prime.root, model.trace()));
      }
    }
    assertTrue(
        Verifier.fault(curve, new NoCm(careless.proof().orElseThrow()))
            .orElseThrow()
            .contains("multiple root"));
    assertInstanceOf(Solvable.class, GaloisImage.of(curve, 5));
  }

  /** The fourth looks reducible at every prime, and the fifth has the image S4. */
  @ParameterizedTest
  @CsvSource({
    "Q, 110592/37, 5, false",
    "a^2-5, 110592/37, 5, false",
    "a^2+7, 110592/37, 7, false",
    "Q, 2268945/128, 7, true",
    "Q, 2^3*(2^2+5*2+40), 5, true",
    "Q, -4096/11, 5, true",
    "Q, -3375, 5, true",
    "a^2+1, 1728, 7, true",
    "Q, 0, 5, true",
    "Q, -47675785945529664000/929293739471222707, 11, true",
    "Q, 2^4*5*13^4*17^3/3^13, 13, true",
    "Q, 2, 11, false"
  })
  void bothSidesOfSolvabilityAreExact(String field, String j, int ell, boolean solvable) {
    Curve curve = Curve.ofJ(NumberField.parse(field).parseElement(j));
    if (Cm.decide(curve) instanceof NoCm) {
      GaloisImage exact = new ImageSearch(new ModelFromJ(curve.jInvariant()), ell).byAlgebra();
      assertEquals(solvable ? Solvable.class : NonSolvable.class, exact.getClass());
    }
    assertEquals(
        solvable ? Solvable.class : NonSolvable.class, GaloisImage.of(curve, ell).getClass());
  }

  @ParameterizedTest
  @CsvSource({
    "Q, -121, 11, -24729001",
    "a^2-2, -24729001, 11, -121",
    "Q, -9317, 37, -162677523113838677",
    "Q, -297756989/2, 17, -882216989/131072",
    "Q, -4096/11, 5, -122023936/161051"
  })
  void anIsogenyComesWithItsImage(String field, String j, int ell, String image) {
    Curve curve = Curve.ofJ(NumberField.parse(field).parseElement(j));
    String witness = assertInstanceOf(Solvable.class, GaloisImage.of(curve, ell)).witness();
    assertTrue(witness.endsWith("to j = " + image), witness);
  }

  /** These quadratic points of X_0(ℓ) lie above rational points of its quotient by w_ℓ. */
  @ParameterizedTest
  @CsvSource({
    "79, a^2+8007, 564164772918257735842550625/1208925819614629174706176*a - 7094313756143358307917355125/1208925819614629174706176",
    "83, a^2+145463063, 11011453887805416336610100140975029549765529024125/187072209578355573530071658587684226515959365500928*a + 383557083392795648383277682877527062030122898821354375/187072209578355573530071658587684226515959365500928",
    "89, a^2+590879, 4634752373279987477208765997065375/1237940039285380274899124224*a - 1584923516668125089442400345660156625/1237940039285380274899124224",
    "101, a^2-260201, 5856489420894429030088306995857720009853752446464000*a - 2987389455656614174020032554880837866761332707553280000"
  })
  void aQuadraticCurveIsIsogenousToItsConjugate(int ell, String polynomial, String text) {
    NumberField field = NumberField.parse(polynomial);
    NumberFieldElement j = field.parseElement(text);
    NumberFieldElement conjugate = field.element(j.absoluteTrace()).minus(j);
    GaloisImage image = GaloisImage.of(Curve.ofJ(j), ell);
    assertTrue(assertInstanceOf(Solvable.class, image).witness().endsWith("j = " + conjugate));
  }

  /** Here j is a root of Φ(2, J). At 157 the field is too large for factoring. */
  @ParameterizedTest
  @ValueSource(ints = {97, 157})
  void findsAnIsogenyOverTheFieldThatItNeeds(int ell) {
    IntegerPolynomial inJ = IntegerPolynomial.of();
    List<List<BigInteger>> rows = ExactModularPolynomial.coefficients(ell);
    for (int i = 0; i < rows.size(); i++) {
      inJ = inJ.plus(IntegerPolynomial.of(rows.get(i)).times(BigInteger.TWO.pow(i)));
    }
    GaloisImage image = GaloisImage.of(Curve.ofMinimalPolynomial(inJ.primitivePart()), ell);
    assertTrue(assertInstanceOf(Solvable.class, image).witness().contains("an isogeny"));
  }

  /** With CM by −7, a split ℓ has two conjugate isogenies. */
  @Test
  void factoringFindsTheNormaliserOfASplitCartanSubgroup() {
    ModelFromJ curve = new ModelFromJ(NumberField.rationals().element(-3375));
    assertEquals(
        new Solvable("the orbits on the subgroups of order 107 have sizes [2, 106]"),
        new ImageSearch(curve, 107).byAlgebra());
  }

  /** Klein's resolvent of degree 11 parametrises the curves whose projective image lies in A5. */
  @Test
  void anImageA5IsNotSolvable() {
    NumberField field = NumberField.parse("a^2+11");
    NumberFieldElement j =
        field.parseElement("-(z^2-3*z+5-a)*(z^3+z^2-3*(1+a)/2*z+(7-a)/2)^3".replace('z', '1'));
    assertEquals(List.of(6, 30, 30), new Subgroups(j, 11).orbitsOnPairs());
    assertInstanceOf(NonSolvable.class, new ImageSearch(new ModelFromJ(j), 11).byAlgebra());
    Curve curve = Curve.ofJ(j);
    NonSolvable image = assertInstanceOf(NonSolvable.class, GaloisImage.of(curve, 11));
    assertEquals(Optional.empty(), Verifier.fault(curve, new NoCm(image.witness())));
  }

  /**
   * Elements of the orders 2 and 3 whose product has the order 5 generate A5. With the traces 0, 1
   * and g, where g² = g + 1, they are (0, −1; 1, 0) and (a, b; b − g, 1 − a).
   */
  @ParameterizedTest
  @ValueSource(ints = {11, 19, 29, 31, 41, 59, 61, 71, 79, 89, 101, 109, 131, 139, 149, 151})
  void noTestRulesOutARealA5(int ell) {
    int g = IntStream.range(0, ell).filter(x -> (x * x - x - 1) % ell == 0).min().orElseThrow();
    int ab = 0;
    while ((ab / ell * (1 - ab / ell) - ab % ell * (ab % ell - g) - 1) % ell != 0) {
      ab++;
    }
    int[][] generators = {{0, -1, 1, 0}, {ab / ell, ab % ell, ab % ell - g, 1 - ab / ell}};
    List<List<Integer>> group = new ArrayList<>(List.of(List.of(1, 0, 0, 1)));
    for (int i = 0; i < group.size(); i++) {
      for (int[] s : generators) {
        List<Integer> m = group.get(i);
        List<Integer> product =
            IntStream.range(0, 4)
                .map(k -> m.get(k & 2) * s[k & 1] + m.get(k | 1) * s[k | 2])
                .mapToObj(entry -> Math.floorMod(entry, ell))
                .toList();
        if (!group.contains(product)) {
          group.add(product);
        }
      }
    }
    assertEquals(120, group.size());

    ImageWitnesses witnesses = new ImageWitnesses(ell);
    for (List<Integer> m : group) {
      for (long scalar = 1; scalar < 4; scalar++) {
        long trace = scalar * (m.get(0) + m.get(3));
        witnesses.add(new Certificate.Reduction(scalar * scalar + 1000L * ell, 0, trace));
      }
    }
    assertTrue(witnesses.allowIcosahedral());
    Set<Set<Long>> orbits = new HashSet<>();
    for (int x = 0; x < ell; x++) {
      Set<Long> orbit = new HashSet<>();
      for (List<Integer> m : group) {
        long below = ((long) m.get(2) * x + m.get(3)) % ell;
        orbit.add(
            below == 0 ? ell : ((long) m.get(0) * x + m.get(1)) * Words.inverse(below, ell) % ell);
      }
      orbits.add(orbit);
    }
    assertTrue(ImageSearch.couldBeOrbitsOfA5(orbits.stream().map(Set::size).toList()));
    assertFalse(ImageSearch.couldBeOrbitsOfA5(List.of(2, ell - 1)));
  }

  @Test
  void withoutAnExactTestTheAnswerIsUndecided() {
    for (int ell : new int[] {17, 167}) {
      ModelFromJ curve = new ModelFromJ(NumberField.rationals().element(2));
      assertInstanceOf(GaloisImage.Undecided.class, new ImageSearch(curve, ell).byAlgebra());
    }
  }

  /** Modulo 31, with p ≡ 1, the trace 1 has the projective order 3, and 12 and 13 have 5. */
  @Test
  void onlyAnElementOutsideA5RulesItOut() {
    ImageWitnesses witnesses = new ImageWitnesses(31);
    for (long trace : new long[] {0, 1, 2, 13, 12}) {
      witnesses.add(new Certificate.Reduction(311, 0, trace));
    }
    assertTrue(witnesses.allowIcosahedral());
    witnesses.add(new Certificate.Reduction(311, 0, 3));
    assertFalse(witnesses.allowIcosahedral());
    assertFalse(new ImageWitnesses(13).allowIcosahedral());
  }

  @Test
  void everyLevelOfTheExactTestIsShipped() {
    for (int level = 3;
        level <= ExactModularPolynomial.MAX_LEVEL;
        level = (int) Primes.next(level)) {
      assertTrue(ModularPolynomials.isShipped(level));
    }
  }

  @Test
  void theVerifierAgreesWithTheSearchOnEveryRunOfWitnesses() {
    Curve curve = Curve.parseJ("110592/37");
    List<Certificate.Reduction> all = new ArrayList<>();
    Sweep.of(curve)
        .forEachGood(5, 400, (p, norm, trace) -> all.add(new Certificate.Reduction(p, 0, trace)));
    int proofs = 0;
    int runs = 0;
    for (int ell : new int[] {5, 7, 11, 13}) {
      for (int i = 0; i + 3 <= all.size(); i++, runs++) {
        ImageWitnesses search = new ImageWitnesses(ell);
        all.subList(i, i + 3).forEach(search::add);
        NoCm claim = new NoCm(new NonSolvableImage(ell, all.subList(i, i + 3)));
        assertEquals(search.proof().isPresent(), Verifier.fault(curve, claim).isEmpty());
        proofs += search.proof().isPresent() ? 1 : 0;
      }
    }
    assertTrue(proofs > runs / 10 && proofs < runs * 9 / 10);
  }
}
