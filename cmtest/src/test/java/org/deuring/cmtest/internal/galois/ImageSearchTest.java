package org.deuring.cmtest.internal.galois;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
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
import org.deuring.numberfield.ClassPolynomials;
import org.deuring.numberfield.NumberField;
import org.deuring.schoof.internal.modular.ExactModularPolynomial;
import org.deuring.schoof.internal.modular.ModularPolynomials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
