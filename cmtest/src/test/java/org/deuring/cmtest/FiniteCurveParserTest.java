package org.deuring.cmtest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.deuring.cmtest.FiniteCurveParser.Reading;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiniteCurveParserTest {
  private static FiniteCurveParser parser(String p, String modulus) {
    FiniteCurveParser parser =
        p == null ? FiniteCurveParser.withoutField() : FiniteCurveParser.ofOrder(p);
    return modulus == null ? parser : parser.withModulus(modulus);
  }

  /** The orders are PARI/GP's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "2; a^8+a^4+a^3+a+1; [1,0x21,0,0,0x53]; 266",
        "2; 0x11b; [1,a^5+1,0,0,0x53]; 266",
        "256; t^8+0x1b; y^2+xy = x^3+0x21*x^2+0x53; 266",
        "2; x^0x8+0x1b; [1,0x21,0,0,$.1^6+$.1^4+$.1+1]; 266",
        "2; a^8+a^4+a^3+a+1; [3,0x21+2,0,0,0x53*a^255]; 266",
        "; ; `F.<a> = GF(2^8, modulus=x^8+x^4+x^3+x+1)\nEllipticCurve(F,[1,a^5+1,0,0,F.fetch_int(0x53)])`; 266",
        "; ; `g = ffgen(Mod(1,2)*(x^8+x^4+x^3+x+1))\nellinit([1,g^5+1,0,0,g^6+g^4+g+1], g)`; 266",
        "1019; i^2+1; [0x11,0x2a*i]; 1040144",
        "1019; a^2+1; [17,42*sqrt(-1)]; 1040144",
        "1019^2; ; [17,42i]; 1040144",
        "; ; [17,Mod(Mod(42,1019)*t,t^2+1)]; 1040144",
        "13^3; ; [2,3]; 2106",
        "GF(13,3); ; [2,3]; 2106",
        "; ; y^2 = x^3+2x+3 over \\mathbb{F}_{13^3}; 2106",
        "; ; Elliptic Curve defined by y^2 = x^3 + 2*x + 3 over Finite Field in z3 of size 13^3; 2106",
        "211; ; [633/211,8]; 204",
        "211; ; EllipticCurve(GF(211),[3,8]); 204",
        "; ; EllipticCurve([GF(211)|3,8]); 204",
        "; ; EllipticCurve([GF(211)!3,8]); 204",
        "; ; elliptic_curve(GF(211),[3,8]); 204",
        "; ; `p = 0xd3\nK = GF(p)\na = K(3)\nb = K(0x8)\nE = EllipticCurve(K, (a, b))`; 204",
        "; ; ellinit([3,8]*Mod(1,211)); 204",
        "; ; y^2 ≡ x^3+3x+8 (mod 211); 204",
        "; ; y^2 = x^3+3x+8 \\pmod{211}; 204",
        "; ; y^2 = x^3+3x+8 over F_211; 204",
        "; ; Elliptic Curve defined by y^2 = x^3 + 3*x + 8 over GF(211); 204",
        "; ; Elliptic Curve defined by y^2 = x^3 + 3*x + 8 over Ring of integers modulo 211; 204",
        "; ; [Mod(0, 211), Mod(0, 211), Mod(0, 211), Mod(3, 211), Mod(8, 211), Mod(0, 211), Vecsmall([3]), [211]]; 204"
      })
  void readsCurvesAndWhatItShowsOfThem(String p, String modulus, String text, long order) {
    Reading reading = parser(p, modulus).parse(text);
    assertEquals(order, reading.curve().order().longValueExact());
    assertEquals(List.of(), reading.warnings());
    if (modulus != null || reading.curve().field().degree() == 1) {
      assertEquals(
          reading.curve(),
          parser(null, null).parse(reading.model() + " over " + reading.field()).curve());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | a^5+a^2+1 | [1,0,0,0,0x20] | has 6 bits",
        "32 | | [1,0,0,0,0x3] | only a modulus fixes",
        "49 | | [a,4] | only a modulus fixes",
        "49 | | [[1,2],4] | only a modulus fixes",
        "2 | 283 | [1,0,0,0,1] | hexadecimal",
        "49 | a^3+2 | [1,4] | degree 2, and the modulus 3",
        "36 | | [1,4] | 6 is not prime",
        "223 | | EllipticCurve(GF(211),[3,8]) | GF(211), but GF(223)",
        "7 | | EllipticCurve(GF(49),[3,8]) | GF(7^2), but GF(7)",
        "7 | | [Mod(3,11),1] | GF(11), but GF(7)",
        " | | [Mod(3,11),Mod(1,13)] | GF(13), but GF(11)",
        " | | ellinit([1,4],49) | 49 is not prime",
        " | | y^2 = x^3+x+4 mod 49 | 49 is not prime",
        " | | [1,4] | no p is given",
        "7 | | [1,a] over a^2+1 | a finite field is needed",
        "7 | | [sqrt(2),1] | write the one that is meant",
        "7 | | [sqrt(3),1] | no such square root",
        "7 | a^2+1 | [a,sqrt(3)] | write the one that is meant",
        "49 | | [sqrt(5),sqrt(3)] | write the one that is meant",
        "7 | x^2+1 | [zeta3,1] | write the one that is meant",
        "3 | | 3y^2 = x^3+x+1 | neither"
      })
  void refusesWhatCouldBeMisread(String p, String modulus, String text, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> parser(p, modulus).parse(text))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void warnsOfALongDecimalInABinaryField() {
    FiniteCurveParser binary = parser("2", "a^13+a^4+a^3+a+1");
    assertEquals(1, binary.parse("[1,0,0,0,6709]").warnings().size());
    assertEquals(1, binary.parse("y^2+xy = x^3+6709").warnings().size());
    assertEquals(List.of(), binary.parse("[1,255,0,0,(a^1000)]").warnings());
  }

  @ParameterizedTest
  @CsvSource({"3,", "5,", "7,", "11,", "3,t^2+1"})
  void everyMontgomeryAndEdwardsCurveHasThePointsOfItsSmoothModel(String p, String modulus) {
    FiniteCurveParser parser = parser(p, modulus);
    FiniteField field = parser.parse("[-1,0]").curve().field();
    List<FieldElement> all = elements(field);
    List<FieldElement> units = all.subList(1, all.size());
    for (FieldElement a : all) {
      for (FieldElement b : units) {
        if (!a.square().equals(field.element(4))) {
          long affine =
              count(
                  all,
                  (x, y) ->
                      b.times(y.square())
                          .equals(x.times(x.square().plus(a.times(x)).plus(field.one()))));
          assertOrder(affine + 1, parser, "%s*y^2 = x^3+%s*x^2+x", b, a);
        }
      }
    }
    for (FieldElement a : units) {
      for (FieldElement c : units) {
        for (FieldElement d : units) {
          if (!a.equals(c.times(d))) {
            long affine =
                count(
                    all,
                    (x, y) ->
                        a.times(x.square())
                            .plus(y.square())
                            .equals(c.plus(d.times(x.times(y).square()))));
            // Each of the two nodes at infinity gives two points or none.
            int atInfinity = (a.times(d).isSquare() ? 2 : 0) + (d.isSquare() ? 2 : 0);
            assertOrder(affine + atInfinity, parser, "%s*x^2+y^2 = %s+%s*x^2*y^2", a, c, d);
          }
        }
      }
    }
  }

  private static void assertOrder(
      long expected, FiniteCurveParser parser, String pattern, FieldElement... values) {
    String text = pattern;
    for (FieldElement value : values) {
      text = text.replaceFirst("%s", "K(" + value.coordinates() + ")");
    }
    assertEquals(expected, parser.parse(text).curve().order().longValueExact(), text);
  }

  private static long count(
      List<FieldElement> all, BiPredicate<FieldElement, FieldElement> onCurve) {
    return all.stream().mapToLong(x -> all.stream().filter(y -> onCurve.test(x, y)).count()).sum();
  }

  /** Takes a field of degree 1 or 2. Zero comes first. */
  private static List<FieldElement> elements(FiniteField field) {
    int p = field.characteristic().intValueExact();
    List<FieldElement> all = new ArrayList<>();
    for (int i = 0; i < field.order().intValueExact(); i++) {
      all.add(field.generator().times(i / p).plus(field.element(i % p)));
    }
    return all;
  }

  @Test
  void readsOneElementOfTheCurvesField() {
    var reading = FiniteCurveParser.ofOrder("2").withModulus("0x25").parse("[1,0x3,0,0,0x6]");
    assertEquals(reading.curve().coefficients().get(4), reading.element("0x6"));
    assertThrows(InvalidInputException.class, () -> reading.element("1,1"));
  }

  /** A plain modulus skips the interpreter, which brackets bring back. */
  @ParameterizedTest
  @CsvSource({"2, a^3+3*a+1", "3, a^2-2", "7, a^2 + 8", "5, a^3+a+1", "101, a^2-1000"})
  void aPlainModulusReadsAsAnyOther(String p, String modulus) {
    FiniteCurveParser prime = FiniteCurveParser.ofOrder(p);
    Function<String, String> read =
        text -> {
          try {
            FiniteCurveParser.Reading reading = prime.withModulus(text).parse("[1,0,0,0,a]");
            return reading.field() + reading.model() + reading.warnings();
          } catch (InvalidInputException e) {
            return e.getMessage();
          }
        };
    assertEquals(read.apply("(" + modulus + ")"), read.apply(modulus));
  }
}
