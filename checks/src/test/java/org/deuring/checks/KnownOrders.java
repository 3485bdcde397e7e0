package org.deuring.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.spec.ECFieldFp;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.deuring.cli.command.VectorApi;
import org.deuring.cmmethod.BuiltCurve;
import org.deuring.cmmethod.CurveBuilder;
import org.deuring.poly.FiniteField;
import org.deuring.poly.PolyRing;
import org.deuring.poly.internal.residue.TransformProvider;
import org.deuring.schoof.CountMethod;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.PointCount;
import org.deuring.schoof.PointCounter;
import org.deuring.vector.VectorProvider;

/** Counts curves whose orders are known, in the JVM that {@link KnownOrdersTest} starts. */
final class KnownOrders {
  private KnownOrders() {}

  /** Takes whether the Vector API must load. */
  public static void main(String[] args) throws GeneralSecurityException {
    VectorApi.load();
    boolean vectorApi = Boolean.parseBoolean(args[0]);
    // The provider declines a processor without FMA or wide vectors.
    assertEquals(
        vectorApi && new VectorProvider().width() > 0,
        TransformProvider.preferred() instanceof VectorProvider);

    // The traces are those of PARI's ellcard. Up to 7, and at 13, the route is the canonical lift.
    padic(2, 66, 3, 1, "13671390425");
    padic(2, 167, 6, 1, "-9262521360320048186389491");
    padic(3, 97, 12, 2, "79577939432914623021226");
    padic(5, 43, 9, 1, "-876352703673721");
    padic(7, 36, 9, 2, "-91179315244062");
    padic(13, 29, 12, 12, "-10195900340468962");
    padic(11, 30, 5, 2, "-6290576120244847");
    padic(17, 23, 4, 5, "170977968098113");
    padic(101, 13, 2, 3, "8886257527473");
    padic(1009, 8, 1, 17, "-1498257610574");

    // Limbs have 54 bits.
    for (int bits : new int[] {64, 65, 108, 109, 162, 163, 216, 217}) {
      constructed(bits);
    }
    published("secp384r1");
    if (vectorApi) {
      // The plain kernels are several times slower, too slow for every build at this size.
      published("secp521r1");
    }
  }

  /** Counts y² + xy = x³ + a·x² + a³ + a + 1, where a^n + a^k + c = 0. */
  private static void padic(int p, int n, int k, int c, String trace) {
    PolyRing ring = FiniteField.prime(p).polynomials();
    FiniteField field =
        FiniteField.extension(ring.one().shift(n).plus(ring.one().shift(k)).plus(ring.of(c)));
    EllipticCurve curve =
        EllipticCurve.of(
            List.of(
                field.one(),
                field.generator(),
                field.zero(),
                field.zero(),
                field.element(ring.of(1, 1, 0, 1))));
    check(
        curve,
        CountMethod.PADIC,
        field.order().add(BigInteger.ONE).subtract(new BigInteger(trace)));
  }

  /** The CM method gives the order, with a discriminant that no shortcut knows. */
  private static void constructed(int bits) {
    long discriminant = -100_003;
    Random random = new Random(bits);
    BigInteger p =
        Stream.generate(() -> BigInteger.probablePrime(bits, random))
            .filter(prime -> !CurveBuilder.possibleOrders(prime, discriminant).isEmpty())
            .findFirst()
            .orElseThrow();
    BuiltCurve built = CurveBuilder.standard().ofDiscriminant(p, discriminant);
    check(built.curve(), CountMethod.SEA, built.order());
  }

  /** The JDK has the curve and its order. */
  private static void published(String name) throws GeneralSecurityException {
    AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
    parameters.init(new ECGenParameterSpec(name));
    ECParameterSpec spec = parameters.getParameterSpec(ECParameterSpec.class);
    BigInteger p = ((ECFieldFp) spec.getCurve().getField()).getP();
    check(
        EllipticCurve.of(p, spec.getCurve().getA(), spec.getCurve().getB()),
        CountMethod.SEA,
        spec.getOrder());
  }

  private static void check(EllipticCurve curve, CountMethod method, BigInteger order) {
    PointCount count = PointCounter.auto().withMethod(method).count(curve);
    assertEquals(method, count.method(), curve::toString);
    assertEquals(order, count.order(), curve::toString);
  }
}
