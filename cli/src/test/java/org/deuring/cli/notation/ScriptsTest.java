package org.deuring.cli.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deuring.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What the generated texts do not hold. In these tables ¶ ends a line, and orders are PARI/GP's.
 */
class ScriptsTest {
  private static Run run(String command, String text) {
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.add(text.replace("¶", "\n"));
    return Run.of(words.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          cm § sage: E = EllipticCurve([1,0])¶sage: E.torsion_points()¶[0,1] § [0, 0, 0, 1, 0] over Q
          cm § ? E = ellinit([1,0])¶%1 = [0, 0, 0, 1, 0, 1.5]¶? E.j¶%2 = 1728 § [0, 0, 0, 1, 0] over Q
          cm § E = EllipticCurve([1,0]); F = EllipticCurve([0,1]); print(f"j: {E.j_invariant()}") § [0, 0, 0, 1, 0] over Q
          cm § a, b = 1, 0; a, b = b, a; a += 2; E = EllipticCurve([a,b]); a = 7 § [0, 0, 0, 2, 1] over Q
          cm § D = 5¶-3*y^2 = x^3 - x § [0, 0, 0, -9, 0] over Q
          cm § y^2 = x^3¶ + x¶ - 1 § [0, 0, 0, 1, -1] over Q
          cm § K = Q(i); y^2 = x^3 + x § [0, 0, 0, 1, 0] over i^2 + 1
          cm § K.<i> = QuadraticField(-1); EllipticCurve([1,0]) § [0, 0, 0, 1, 0] over Q
          cm § K = NumberField(x^2-2,'a'); EllipticCurve([a,1]) § [0, 0, 0, a, 1] over a^2 - 2
          cm § K = x^2+1; y^2 = x^3 + x over K § [0, 0, 0, 1, 0] over x^2 + 1
          count § F.<a> = GF(256, modulus=x^8+x^4+x^3+x+1); EllipticCurve([1,1,0,0,F.from_integer(0xC5)]) § 268 points
          cm § E/Q(i): y^2 = x^3 + x § [0, 0, 0, 1, 0] over i^2 + 1
          cm § R<t> := PolynomialRing(Rationals()); EllipticCurve(t^3+1, t); § [1, 0, 0, 0, 1] over Q
          cm § var('x y'); EllipticCurve(y^2 + y == x^3) § [0, 0, 1, 0, 0] over Q
          cm § K.<a> = QuadraticField(2); L.<b> = K.extension(x^2-a); EllipticCurve([a,1]).change_ring(L) § [0, 0, 0, b^2, 1] over b^4 - 2
          cm --field x^2-2 § y_1^2 + x_1y_1 = x_1^3 + 2z3 § [1, 0, 0, 0, 2*x] over x^2 - 2
          cm --field x^2-2 § Y^2 = x^3 + a^2 § [0, 0, 0, 0, 2] over x^2 - 2
          cm --field x^2-2 § Y^2 = X^3 + x § [0, 0, 0, 0, x] over x^2 - 2
          cm --field [1,0,-2] § [1,0] § monic only the other way round
          cm § E = ellinit([1,0]); F = ellinit([0,1]) § the last one is taken
          count § E = EllipticCurve(GF(103),[1,5]); E.cardinality(extension_degree=2) § 10812 points
          count § E := EllipticCurve([GF(103)|1,5]); F := EllipticCurve([GF(7)|0,1]);¶#E; § 106 points
          count § E = ellinit([1,5]); ellcard(E,103) § 106 points
          count § g = ffgen(ffinit(103,2)); ellinit([1,5]*g^0) § 10812 points
          count § p = next_prime(102); EllipticCurve(Zmod(p), [-102 % p, -(-9//2)]) § 106 points
          count § p := NextPrime(102); EllipticCurve([GF(p)| -102 mod p, 11 div 2]); § 106 points
          count § p = 103, a = 1, b = 5; y^2 = x^3 + ax + b § 106 points
          count § y^2 = x^3 + x + 5, p = 103 § 106 points
          count --p 103 § y^2 = x^3 + 0x^2 + 0x1x + 5 § 106 points
          count --p 103 § y^2 = x^3 + x + 5 (mod p) § 106 points
          count § y^2 = x^3 + x + 5 over the field \\mathbb{Z}/103\\mathbb{Z}. § 106 points
          count --p 103 § [3^(102*2^200), 5] § 106 points
          count --p 103 § [1,5+Mod(t,t^2+1)] § 10462 points
          count § R.<u> = GF(103)[]; K.<i> = GF(103).extension(u^2+1); EllipticCurve([1,i+5]).base_extend(GF(103^4)) § 112550196 points
          count § R.<u> = GF(103)[]; K.<i> = GF(103).extension(u^2+1); L.<w> = K.extension(u^2-i-2); EllipticCurve([1,w^2+3]) § 112550196 points
          count --p 2 --modulus 0b100011011 § [1,1,0,0,0b11000101] § 268 points
          ideal § Ideal (2, a + 1) of Maximal Order in Number Field in a with defining polynomial x^2 + 5 § [2, a + 1] over a^2 + 5
          ideal § K.<a> = NumberField(x^2+5); K.ideal(2, a+1) § [2, a + 1] over a^2 + 5
          cm § using Oscar¶K, a = quadratic_field(2)¶E = elliptic_curve(K, [a, 7//2]) § [0, 0, 0, a, 7/2] over a^2 - 2
          cm § using Oscar¶a = 7 % 3 + 0 % 3¶E = elliptic_curve(QQ, [a, -7//2]) § [0, 0, 0, 1, -7/2] over Q
          cm § from sage.all import *¶a = 7//2¶E = EllipticCurve([a, -7 % 3]) § [0, 0, 0, 3, 2] over Q
          cm § [1//2, 3] § [0, 0, 0, 1/2, 3] over Q
          cm § E = EllipticCurve([1,0]); F = EllipticCurve([0,1]); print E § [0, 0, 0, 1, 0] over Q
          cm § E = EllipticCurve([1,0]); F = EllipticCurve([0,1]); E § [0, 0, 0, 1, 0] over Q
          cm § E = EllipticCurve([1,0]); F = EllipticCurve([0,1]); E.gens() § [0, 0, 0, 1, 0] over Q
          cm § E = EllipticCurve([1,0]); F = EllipticCurve([0,1]); print([E]) § [0, 0, 0, 1, 0] over Q
          cm § E = EllipticCurve([1,0]); F = EllipticCurve([0,1]); assert (E.rank() == 0) § [0, 0, 0, 1, 0] over Q
          cm § E = EllipticCurve([1,0]); E.rank(); F = EllipticCurve([0,1]); F.rank() § [0, 0, 0, 0, 1] over Q
          cm § print = 5; [print, 1] § [0, 0, 0, 5, 1] over Q
          cm § v = [1,2]; v § [0, 0, 0, 1, 2] over Q
          cm § E(Q(i)): y^2 = x^3 + x § [0, 0, 0, 1, 0] over i^2 + 1
          cm § Elliptic curve with equation y^2 = x^3 + 2 § [0, 0, 0, 0, 2] over Q
          cm § y^2 = x^3 + i over K = Q(i) § [0, 0, 0, 0, i] over i^2 + 1
          cm § y^2 = x^3 + 2. § [0, 0, 0, 0, 2] over Q
          cm § y = 3; [y, 1] § [0, 0, 0, 3, 1] over Q
          cm § y = t + 1; [2, 1] § [0, 0, 0, 2, 1] over Q
          cm § a = 2; y^2 = x^3 + a(x + 1) § [0, 0, 0, 2, 2] over Q
          cm § R.<x,y> = QQ[]; y^2 = x(x - 1)(x + 1) § [0, 0, 0, -1, 0] over Q
          cm § y^2 = (x^3 + 2x)/4 § [0, 0, 0, 1/8, 0] over Q
          cm § y^2 = x^3 + (x - x)/3 + 1 § [0, 0, 0, 0, 1] over Q
          cm § y^2 = (x + 1)^3 + (x + 1)^0 § [0, 3, 0, 3, 2] over Q
          cm § EllipticCurve(EllipticCurve([1,2])) § [0, 0, 0, 1, 2] over Q
          count § EllipticCurve(GF(103), EllipticCurve([1,5])) § [0, 0, 0, 1, 5] over GF(103)
          count § E = y^2 = x^3 + x + 5; EllipticCurve(GF(103), E) § [0, 0, 0, 1, 5] over GF(103)
          count § E = EllipticCurve([1,5]) over GF(103) § [0, 0, 0, 1, 5] over GF(103)
          count § E = elliptic_curve(QQ,[1,5]); F = base_change(GF(103), E) § [0, 0, 0, 1, 5] over GF(103)
          count § K = GF(103); E = EllipticCurve(K,[1,5]); n = K.order(); E § [0, 0, 0, 1, 5] over GF(103)
          count § E = EllipticCurve(GF(103),[1,5]); F = E.change_ring(GF(103)); F.order() § [0, 0, 0, 1, 5] over GF(103)
          count § E = EllipticCurve(GF(103^2),[1,5]); K.<i> = GF(103^2, modulus=x^2+1); F = E.change_ring(K) § [0, 0, 0, 1, 5] over GF(103^2, modulus=i^2 + 1)
          count § y^2 = x^3 + x + 5 over F_103^2 § [0, 0, 0, 1, 5] over GF(103^2)
          count § y^2 = x^3 + x + 5 over GF(103)^2 § [0, 0, 0, 1, 5] over GF(103^2)
          count § y^2 = x^3 + x + 5 over Z/103 § [0, 0, 0, 1, 5] over GF(103)
          count § y^2 = x^3 + x + 5 over F_10609 § [0, 0, 0, 1, 5] over GF(103^2)
          count --p 103^2 § y^2 = x^3 + x + 5 over F_q § [0, 0, 0, 1, 5] over GF(103^2)
          count § ellinit([1,5], ffgen([103,2])) § [0, 0, 0, 1, 5] over GF(103^2)
          count § ellinit([1,5], Mod(1,103)) § [0, 0, 0, 1, 5] over GF(103)
          count § ellinit([1,5+ffgen((t^2+1)*Mod(1,103),'w)]) § [0, 0, 0, 1, w + 5] over GF(103^2, modulus=w^2 + 1)
          count § K = GF(103^2, 'w', x^2+1); EllipticCurve(K,[1,5+K.gen()]) § [0, 0, 0, 1, w + 5] over GF(103^2, modulus=w^2 + 1)
          count § K = GF(103^2, name='w', modulus=x^2+1); EllipticCurve(K,[1,5+w]) § [0, 0, 0, 1, w + 5] over GF(103^2, modulus=w^2 + 1)
          count § K.<w> = GF(103^2, modulus=x^2+1); EllipticCurve(K,[1,K.from_integer(108)]) § [0, 0, 0, 1, w + 5] over GF(103^2, modulus=w^2 + 1)
          count § K.<w> = GF(103^2, modulus=x^2+1); EllipticCurve(K,[1,5+K.gen(0)]) § [0, 0, 0, 1, w + 5] over GF(103^2, modulus=w^2 + 1)
          count --p 103 --modulus x^2+1 § [1,5+sqrt(-1)*x^4] § [0, 0, 0, 1, x + 5] over GF(103^2, modulus=x^2 + 1)
          count --p 103 --modulus x^2+1 § [0^0,5+x^-3] § [0, 0, 0, 1, x + 5] over GF(103^2, modulus=x^2 + 1)
          count § ellinit(Mod([1,5],103)) § [0, 0, 0, 1, 5] over GF(103)
          count § a = ZZ(GF(7)(12)); EllipticCurve(GF(103),[1,a]) § [0, 0, 0, 1, 5] over GF(103)
          count § y^2 = x^3 + x + 5¶(mod 103) § [0, 0, 0, 1, 5] over GF(103)
          count § p = 7; F = GF(103); y^2 = x^3 + x + 5 over F § [0, 0, 0, 1, 5] over GF(103)
          count § p = 103; y^2 = x^3 + x + 5 over GF(103^2) § [0, 0, 0, 1, 5] over GF(103^2)
          count § p = 103; a = p - 102; y^2 = x^3 + a*x + 5 § [0, 0, 0, 1, 5] over GF(103)
          count § u = Mod(1,103); y^2 = x^3 + x + 5 § [0, 0, 0, 1, 5] over GF(103)
          count --p 103^2 § p = 103; y^2 = x^3 + x + 5 § [0, 0, 0, 1, 5] over GF(103^2)
          count --p 2 --modulus 0x11b § [0x1,0x0,0,0,0x2] § [1, 0, 0, 0, 0x2] over GF(2^8, modulus=x^8 + x^4 + x^3 + x + 1)
          count --p 2 --modulus 0x11b § [1,1,0,0,197] § [1, 1, 0, 0, 1] over GF(2^8, modulus=x^8 + x^4 + x^3 + x + 1)
          cm § R = PolynomialRing(QQ, 2, 'x,y'); x, y = R.gens(); EllipticCurve(y^2 - x^3 - 2) § [0, 0, 0, 0, 2] over Q
          cm § R = PolynomialRing(QQ, 'u, v'); u, v = R.gens(); EllipticCurve(v^2 - u^3 - 2) § [0, 0, 0, 0, 2] over Q
          cm § t = var('t'); K.<a> = NumberField(t^2-2); EllipticCurve([a,1]) § [0, 0, 0, a, 1] over a^2 - 2
          cm § R = QQ[t]; K.<a> = NumberField(R([-2,0,1])); EllipticCurve([a,1]) § [0, 0, 0, a, 1] over a^2 - 2
          cm § K.<a> = NumberField(R([-2,0,1])); EllipticCurve([a,1]) § [0, 0, 0, a, 1] over a^2 - 2
          cm § K = nfinit(Pol([1,0,-2],y)); ellinit([y,1],K) § [0, 0, 0, y, 1] over y^2 - 2
          cm § K.<a,b> = NumberField([x^2-2,x^2-3]); EllipticCurve([a^2,b^2]) § [0, 0, 0, 2, 3]
          cm § K<a> := QuadraticField(6); EllipticCurve([a,1]); § [0, 0, 0, a, 1] over a^2 - 6
          cm § K.<a> = QuadraticField(12); EllipticCurve([a,1]) § [0, 0, 0, a, 1] over a^2 - 12
          cm § y^2 = x^3 + sqrt(2) over Q[sqrt(2)] § [0, 0, 0, 0, sqrt2] over sqrt2^2 - 2
          cm --field a^3-2,b^2-3 § [a^3,b^2] § [0, 0, 0, 2, 3]
          cm --field a^2-2,b-a § [b^2,1] § [0, 0, 0, 2, 1] over b^2 - 2
          cm --field 4*a^2-3 § [sqrt(3),1] § [0, 0, 0, 2*a, 1] over 4*a^2 - 3
          cm --field a^2-a-1 § [sqrt(5),1] § [0, 0, 0, 2*a - 1, 1] over a^2 - a - 1
          cm --field a^4-10*a^2+1 § [sqrt(2),sqrt(3)] § [0, 0, 0, (a^3 - 9*a)/2, (a^3 - 11*a)/2] over a^4 - 10*a^2 + 1
          cm --field a^2+a+1 § [zeta6,1] § [0, 0, 0, a + 1, 1] over a^2 + a + 1
          cm --field a^4+a^3+a^2+a+1 § [zeta10,1] § [0, 0, 0, -a^3, 1] over a^4 + a^3 + a^2 + a + 1
          cm --field a^2+3 § [zeta3,sqrt(-3)] § [0, 0, 0, (a - 1)/2, a] over a^2 + 3
          cm --field a^2+1,b^2-2 § [zeta4,1] § [0, 0, 0, (gen^3 + gen)/6, 1]
          cm § [zeta3*sqrt(2)^2,sqrt(-3)+sqrt(2)] § [0, 0, 0, (4*gen^3 + 6*gen^2 + 4*gen - 10)/11, (2*gen^3 + 3*gen^2 + 13*gen + 6)/11]
          cm --field x^2+1 § [j,1] § [0, 0, 0, x, 1] over x^2 + 1
          cm --field x^2+x+1 § [omega,1] § [0, 0, 0, x, 1] over x^2 + x + 1
          cm --field x^2-2 § [r2,1] § [0, 0, 0, x, 1] over x^2 - 2
          cm --field x^2-2 § [0^0,x^-2] § [0, 0, 0, 1, 1/2] over x^2 - 2
          cm § a = 2; y^2 + axy = x^3 + 1 § [2, 0, 0, 0, 1] over Q
          cm § a = 2; v^2 = u^3 + au § [0, 0, 0, 2, 0] over Q
          cm --j § j = 1728 § j = 1728 over Q
          cm --minpoly § f = x^2 - 2 § j a root of x^2 - 2
          cm --minpoly § x = 1728 § j a root of x - 1728
          cm --minpoly § (x+1)^80 - (x+1)^40*(x+1)^40 + (x+3375)*2/3 § j a root of x + 3375
          cm --field a^2-2,(b+a)^80-(b+a)^40*(b+a)^40+b^2-3 § [a^2,b^2] § [0, 0, 0, 2, 3]
          cm --minpoly § (x/2+1)^80 - (x/2+1)^40*(x/2+1)^40 + x+3375 § j a root of x + 3375
          count --p 103 --modulus (x+1)^80-(x+1)^40*(x+1)^40+x^2+1 § [1,5+x] § [0, 0, 0, 1, x + 5] over GF(103^2, modulus=x^2 + 1)
          count --p ZZ(103) § [1,5] § [0, 0, 0, 1, 5] over GF(103)
          cm --field a^2+2,b^2+3 § [sqrt(-2)*sqrt(-3)/sqrt(6),1] § [0, 0, 0, -1, 1]
          cm --field a^2+2,b^2+3,c^2+5 § [sqrt(-2)*sqrt(-3)*sqrt(-5)/sqrt(-30),1] § [0, 0, 0, -1, 1]
          cm --field a^2+2,b^2+3,c^2+5,d^2+7 § [sqrt(-2)*sqrt(-3)*sqrt(-5)*sqrt(-7)/sqrt(210),1] § [0, 0, 0, 1, 1]
          count § E := EllipticCurve([GF(103)|1,5]); F := BaseExtend(E,2); § 10812 points
          """)
  void reads(String command, String text, String expected) {
    Run run = run(command, text);
    assertEquals(0, run.status(), run.err());
    assertTrue((run.out() + run.err()).contains(expected), run.out() + run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          count --p 2 --modulus 0x11b § [1,1,0,0,C5] § the generator, or hexadecimal digits
          count --p 2 --modulus 0x11b § [1,1,0,0,5B] § the generator, or hexadecimal digits
          count --p 2 --modulus 11B § [1,1,0,0,1] § needs 0x
          count --p 2 --modulus [13,4,3,1] § [1,1,0,0,1] § or the exponents
          count § F.<a> = GF(32, modulus=x^5+x^2+1); EllipticCurve(F,[1,0,0,0,0x13]) § or an integer modulo 2
          count --p 7#+1 § [1,1] § expected an operator
          count --p 11 § p = 7; y^2 = x^3 + x + 1 § GF(7), but GF(11)
          count § F = GF(7); y^2 = x^3 + x + 1 mod 11 § GF(11), but GF(7)
          count § E = EllipticCurve(GF(7),[1,0]); G = E(0,0); G.order() § something else than a curve
          count § E = EllipticCurve(GF(7),[1,0]); EllipticCurve(GF(E.order()),[1,0]) § not computed
          count § a := 7//2;¶E := EllipticCurve([GF(101)|1,a]); § a floor, as in Sage
          count § F = GF(7); y^2 = x^3 + 1; F = GF(11) § GF(11), but GF(7)
          count § E := EllipticCurve([GF(7)|0,1]); Points(E, GF(49)); § are not read
          count § y^2 = x^3 + t over GF(7)(t) § expected a field
          count § E = EllipticCurve(GF(7),[1,0]).change_ring(GF(11)) § does not contain
          cm --field x^2-2 § y^2 = x^3 + xa § a word or a product
          cm --field x^2-2 § [1,0o17] § a part of the number
          cm --field x^2-2 § [1,0x1O] § one number with a letter
          cm --field x^2-2 § y^2 = x^3 + X § or a variable
          cm --field x^2-2 § y^2 = x^3 + a; a = 3 § only later
          cm --field x^2-2 --j § 1728 CM § a word or a product
          cm --minpoly § 1728 CM § a number or a polynomial
          cm § K = x^2+1; y^2 = x^3 + x § write 'over K'
          cm § K = nfinit(a^2-2); ellinit([a,1]) § unknown name a
          cm § K = nfinit(2*y^2-1); ellinit([y,1],K) § monic
          cm § K<a> := QuadraticField(2*1009^2); EllipticCurve([a,1]); § square-free
          cm § R.<x> = QQ[]; f = x^3+1; EllipticCurve([f(1),2]) § the value of f at a point
          cm § E = [0,0,1,-1,0]; P = [1,0] § may be E or P
          cm § ellinit([1,0]); ellinit([0,1]) § a later one may
          cm § a = 5¶-3¶EllipticCurve([a,1]) § a later one may
          cm § a = 5¶b = 2¶= 3¶EllipticCurve([a,b]) § expected a number
          cm § a = 5; b = 2; EllipticCurve([a b, 1]) § an operator is missing
          cm § ellinit([Mod(t t, t^2+1), 1]) § as GP ignores spaces
          cm § a = 5; ellinit([a++ - 1, 1]) § increment
          cm § a = 6; b = 2; ellinit([a \\ b, 1]) § has no meaning
          cm § E = EllipticCurve([1,0]); F = EllipticCurve([0,1])¶.j_invariant() § expected a number
          cm § E = ellinit([1,0]); E[4] = 5 § can be applied
          cm § a = 1¶for a in range(3):¶  E = EllipticCurve([a,1]) § loops
          cm --j § sqrt2+sqrt3+sqrt5+sqrt7+sqrt11+sqrt13+sqrt17+sqrt19+sqrt23 § limit of 256
          cm § using Oscar¶a = -7 % 3¶E = elliptic_curve(QQ, [a, 1]) § this remainder may be positive or negative
          cm § a = 7; [a//2, 3] § this may be a fraction, as in Oscar, a floor, as
          cm § E = EllipticCurve([1,0]); E.rank(); F = EllipticCurve([0,1]) § this may be the curve, or a later one may
          cm § E = EllipticCurve([1,0]); P, Q = E.gens(); EllipticCurve([P,1]) § this may be the curve, or a later one may
          cm § E = EllipticCurve([1,0]); v = [E.rank(), E.conductor()]; EllipticCurve(v) § this rests on the result of a query, which is not
          cm § R.<x,y> = QQ[]; f = y^2 - x^3 - 2; f § expected [a1,a2,a3,a4,a6], [A,B] or an equation
          cm --j § 1,728 § a comma is unclear in a number
          cm § y = x^3 + 1 § this is neither a Weierstrass equation of degree 3, c*y^2 +
          cm § R.<x> = QQ[]; f = x^3+1; EllipticCurve([f (1),2]) § this may be a product, or the value of f at
          cm § y^2 = x^3 + 1/x § a polynomial can be divided only by a number
          cm § y^2 = x^3 + (x - x)/0 + 1 § division by zero
          cm § y^2 = x^3 + x^-1 § a polynomial can be divided only by a number
          cm § y^2 = x^3 + x^5000*x^5001 § the degree is past the limit of 12
          cm § EllipticCurve("11a1") § 11a1 is the label of a curve, and labels are not
          cm § EllipticCurve(5) § expected [a1,a2,a3,a4,a6], [A,B] or an equation
          count § y^2 = x^3 + x + 5 over Z_10609 § 10609 is not prime
          count --p 103^2 § y^2 = x^3 + x + 5 over F_p § the text names the field GF(103), but GF(103^2) is given too
          count § g = ffgen(Mod(1,103)); ellinit([1,5], g) § these arguments of ffgen are not read
          count § K = GF(103^2, name=5); EllipticCurve(K,[1,5]) § these arguments of GF are not read
          count § K.<w> = GF(103^2, modulus=x^2+1); EllipticCurve(K,[K.from_integer(0),K.from_integer(10609)]) § this number is no element of the field
          count § K = GF(103^2); EllipticCurve(K,[1,K.from_integer(103)]) § this needs the field's generator, which only a modulus fixes
          count § K = GF(103^2); EllipticCurve(K,[1,K.gen()]) § this needs the field's generator, which only a modulus fixes
          count § K.<w> = GF(103^2, modulus=x^2+1); EllipticCurve(K,[1,5+K.gens()]) § expected one value, not a list
          count § K.<w> = GF(103^2, modulus=x^2+1); EllipticCurve(K,[1,5+K.gen(1)]) § these arguments of gen are not read
          count § K.<w> = GF(103^2, modulus=x^2+1); R.<u> = K[]; L.<v> = K.extension(u^2+1); EllipticCurve(L,[1,5]) § this polynomial is reducible
          count --p 103 --modulus w^2+1 § [1,t] § unknown name t
          count § p = 7; y^2 = x^3 + x + 5 over GF(103) § the text names the field GF(103), but GF(7) is given too
          count --p 103 § q = 103^2; y^2 = x^3 + x + 5 § the text names the field GF(103^2), but GF(103) is given too
          count --p 2 --modulus 0x11b § [1,1,0,0,5h] § unknown name h
          cm § R = PolynomialRing(QQ, 3, 'x,y'); EllipticCurve([1,2]) § these arguments of PolynomialRing are not read
          cm § R = PolynomialRing(QQ, ['u', 5]); EllipticCurve([1,2]) § expected an integer
          cm § K.<a,b> = NumberField([x^2-2,x^2-3]); EllipticCurve([K.gen(),1]) § this field has no one generator
          cm § K<a> := QuadraticField(12); EllipticCurve([a,1]); § the generator may be the root of this or of its
          cm --field a^2-2,b^2-8 § [1,0] § this polynomial is reducible over the field of those before it
          cm --field a^2-2,b^2-3,c^2-6 § [1,0] § this polynomial is reducible over the field of those before it
          cm --field a^2-2,b^2+b-1/4 § [1,0] § this polynomial is reducible over the field of those before it
          cm --field a^2-2,b^2-2-a,c^2-2+a § [1,0] § this polynomial is reducible over the field of those before it
          cm --field a^2-2,b^3-8 § [1,0] § this polynomial is reducible over the field of those before it
          cm --field a^3-2,b^2+3,c^2+c+1 § [1,0] § this polynomial is reducible over the field of those before it
          cm --field a^2+a+1 § [zeta4,1] § the field has no root of unity of order 4
          cm --field x^2+4 § [j,1] § j may mean the generator or a root of -1
          cm --field x^2-8 § [r2,1] § r2 may mean the generator or a root of 2
          cm --field x^2-2 § [[1,x],1] § a coordinate must be a rational number, and cannot be a
          cm § y^2 = x^3 + 0.5 § a decimal point is not exact
          cm § a = 2; b = 3; y^2 - x^3 - ax - b § expected [a1,a2,a3,a4,a6], [A,B] or an equation
          cm § a = 2; y^2 = x^3 + bx § unknown name b
          cm --j § a = 1728 § expected a value, not an equation
          cm --minpoly § x^2 - Mod(2,7) § the text names the field GF(7), but Q is given too
          cm --minpoly § (x^5001+1)*(x^5000+1) § the degree is past the limit of 10000
          cm --minpoly § (x^5001+1)^2 § the degree is past the limit of 10000
          cm --minpoly § (2^300000*(x+1)^50)^30 § a product is past the limit of 2^28 bits in all
          cm --field a^2-2 § [(a+1)^(2^29),1] § a value is past the limit of 2^24 bits
          cm --field a^2-2 § [a^(2^30),1] § an exponent is past the limit of 2^30
          count --p 103 § [2^(2^16384),5] § an exponent is past the limit of 16384 bits
          construct --discriminant -7 --p § next_prime(2^2048) § the search for a prime is past the limit of 2048
          """)
  void refuses(String command, String text, String cause) {
    Run run = run(command, text);
    assertEquals(2, run.status(), run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  /** Each row shows as its order, or as the number of a line that has failed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          A = 0¶B = 1¶EllipticCurve(GF(7),[A,B])¶A = 1¶EllipticCurve(GF(7),[A,B]) § 12 5
          a = 3//2¶E = EllipticCurve(GF(103),[a,5]) § 106
          E = EllipticCurve([1,5])¶F = E.change_ring(GF(103))¶F.order() § 106
          E = EllipticCurve(GF(103),[1,5])¶E.order()¶E.order(extension_degree=2)¶E.order() § 106 10812
          E = ellinit([1,5],103); F = ellinit([0,1],7)¶P = [1,0] § 106 12
          P = [1,0]¶v = [1,5]¶E = ellinit(v,103) § 106
          F = GF(7)¶E1 = [0,1]¶E2 = [1,1] § 12 5
          F = GF(7)¶[0,1]¶F = GF(103)¶y^2 = x^3¶  + x + 5 § 12 106
          F = GF(7); EllipticCurve(F,[0,1])¶[1,5] mod 103 § 12 106
          K.<a> = GF(9, modulus=x^2+1); EllipticCurve([a,1])¶[1,a+5] over GF(103, modulus=a^2+1) § 13 10462
          F = GF(49)¶[sqrt(3),1] § 48
          /* E = ellinit([0,1],7)¶*/¶E = ellinit([1,¶  5¶], 103) § 106
          sage: E = EllipticCurve(GF(103),[1,5])¶sage: E.points()¶[0,1]¶sage: E.order()¶106 § 106
          E := EllipticCurve([GF(103)|1,5]);¶# a remark¶#E; § 106
          p = 7¶p = foo(3)¶ellinit([0,1],p)¶ellinit([1,5],103) § line2 line3 106
          F = GF(7)¶F = GF(6)¶[0,1] § line2 line3
          ellinit([0,1,¶ellinit([1,5],103)¶y^2 = x^3 +¶y^2 = x^3+1 mod 7 § line1 106 line3 12
          ellinit([1,5],103)¶if p:¶  ellinit([0,1],7)¶[0,1] mod 7 § 106 line2
          E = EllipticCurve(GF(7),[0,1])¶E.is_ordinary(), E.j_invariant()¶A = E.abelian_group(); A.gens() § 12
          F = GF(7)¶y^2 = x^3 + 1¶-x^3 + 1 § 12 12
          a := 4¶ - 3;¶E := EllipticCurve([GF(103)|a,5]); § 106
          ? ellinit([1,5],103)¶ellinit([0,1],7) § 106 12
          E = [0,1]¶print(E) § line1
          [0,1] mod 7¶a = 3 § 12 line2
          y^2 = x^3 + x¶ + 5¶(mod 103)¶y^2 = x^3 + 1¶mod 7 § 106 12
          E = EllipticCurve(GF(103),[1,¶5])¶F = EllipticCurve(GF(7),[0,1] § 106 line3
          E = EllipticCurve(GF(103),[1,5]¶F = EllipticCurve(GF(7),[0,1]) § line1 12
          p = 103¶[1,5¶[1,5] § line2 106
          p = 103¶y^2 = x^3 + x¶- 98 § 106
          p = 103¶y^2 = x^3 + x + 5¶-1, 0 § 106 104
          p = 103¶y^2 = x^3 + x + 5¶-y^2 + x^3 + x + 5 § 106 line3
          a = 1¶b = 5¶b = foo(a = 2)¶EllipticCurve(GF(103),[a,5]) § line3 line4
          a = 1¶foo(a)¶EllipticCurve(GF(103),[a,5]) § line2 106
          a = 1¶b = 5¶foo(); a, b = 2, 3¶EllipticCurve(GF(103),[a,5]) § line3 line4
          a = 1¶foo(); a += 1¶EllipticCurve(GF(103),[a,5]) § line2 line3
          F = GF(103)¶F = foo(7)¶y^2 = x^3 + x + 5 § line2 line3
          F = GF(103)¶E = foo(7)¶y^2 = x^3 + x + 5 § line2 106
          F = GF(103)¶C = EllipticCurve(foo)¶y^2 = x^3 + x + 5 § line2 106
          F = GF(103)¶C = EllipticCurve(F,[1,5])¶D = foo(C)¶y^2 = x^3 + x + 5¶D.order() § 106 line3 106 line5
          F = GF(103)¶y = x^3 + 1¶y^2 = x^3 + x + 5 § line2 106
          E = EllipticCurve(GF(103),[1,5])¶foo()¶F = EllipticCurve(GF(7),[0,1]) § 106 line2 12
          E = EllipticCurve(GF(103),[1,5])¶for i in range(3):¶  EllipticCurve(GF(7),[0,1]) § 106 line2
          a = 1; b = 5;¶E = EllipticCurve(GF(103),¶[a,b]); foo(¶3) § 106 line3
          sage: E = EllipticCurve(GF(103),[1,5])¶sage: E.order()¶106¶sage: E.gens()¶[1, 2]¶sage: F = EllipticCurve(GF(7),[0,1]) § 106 12
          p = 103¶v = [1,5]¶v § 106
          E = EllipticCurve(GF(103),[1,5])¶v = [1,5]¶v § 106
          y^2 = x^3 + x + 5 mod 103¶p = 7 § 106 line2
          y^2 = x^3 + x + 5 mod 103¶GF(7) § 106 line2
          E = EllipticCurve(GF(103),[1,5])¶p = 7 § 106
          GF(103)¶y^2 = x^3 + x + 5¶[1,5] § 106 106
          F = GF(103); F¶y^2 = x^3 + x + 5 § 106
          K.<i> = GF(103^2, modulus=x^2+1)¶EllipticCurve(K,[1,5+i])¶EllipticCurve(K,[1,5]) § 10462 10812
          K = GF(103^2)¶EllipticCurve(K,[1,5]) § 10812
          E = EllipticCurve(GF(103),[1,5])¶F = EllipticCurve(GF(7),[0,1])¶E.order()¶F.order() § 106 12
          E = EllipticCurve(GF(103),[1,5]); F = EllipticCurve(GF(7),[0,1]) § 106 12
          using Oscar¶a = 2//2¶E = elliptic_curve(GF(103),[a,10//2]) § 106
          F := GF(103);¶a := 6¶- 5;¶E := EllipticCurve([F|a,5]); § 106
          """)
  void aFileIsOneScript(String file, String expected) {
    assertEquals(
        expected, rows(Run.withInput(file.replace("¶", "\n"), "count", "--input", "-", "--json")));
  }

  private static String rows(Run run) {
    StringJoiner rows = new StringJoiner(" ");
    for (JsonNode row : run.rows()) {
      rows.add(row.has("error") ? "line" + row.get("line") : row.path("order").asText());
    }
    return rows.toString();
  }

  @Test
  void aListThatIsNoCurveIsNamedInAWarning() {
    Run run = Run.withInput("E = ellinit([1,5],103)\nP = [1,0]\n", "count", "--input", "-");
    assertEquals(0, run.status());
    assertTrue(run.err().contains("the list on line 2"), run.err());
  }

  @Test
  void namedListsAndCurvesStream() {
    for (String form : List.of("E%d = [%d,1]\n", "E%d = ellinit([%d,1])\n")) {
      String file =
          IntStream.range(0, 11_000)
              .mapToObj(i -> form.formatted(i, i))
              .collect(Collectors.joining());
      Run run = Run.withInput(file, "cm", "--input", "-", "--json");
      assertEquals(0, run.status(), run.err());
      assertEquals(file.lines().toList(), run.column("ainvs"));
    }
  }

  /** The statement would take minutes. */
  @Test
  void theTimeLimitHoldsForAStatement() {
    String file = "q = " + "next_prime(2^2000)+".repeat(5000) + "1\nE = ellinit([1,5],103)\n";
    assertEquals(
        "line1 106",
        rows(Run.withInput(file, "count", "--input", "-", "--json", "--time-limit", "3")));
  }
}
