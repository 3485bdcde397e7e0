package org.deuring.numberfield.internal.parse;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.deuring.montgomery.InvalidInputException;
import org.deuring.numberfield.IntegerPolynomial;
import org.deuring.numberfield.internal.parse.dialect.Dialects;
import org.deuring.numberfield.internal.parse.dialect.FieldClause;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Finite;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Named;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Prime;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Residues;
import org.deuring.numberfield.internal.parse.grammar.Limits;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Place;
import org.deuring.numberfield.internal.parse.grammar.PolynomialEvaluator;
import org.deuring.numberfield.internal.parse.value.FiniteFields;
import org.deuring.numberfield.internal.parse.value.FiniteFields.Order;
import org.deuring.numberfield.internal.parse.value.FiniteScope;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.jspecify.annotations.Nullable;

/** Reads finite fields, and finds the one that a curve lies over. */
public final class FiniteFieldText {
  private FiniteFieldText() {}

  /** Reads a prime, a prime power, or a field such as GF(49). */
  public static FiniteScope ofOrder(String text) {
    boolean number = text.isBlank() || Character.isDigit(text.strip().charAt(0));
    FieldClause clause = number ? null : Dialects.field(text);
    return clause instanceof Finite || clause instanceof Prime
        ? settle(null, List.of(clause))
        : unnamed(FiniteFields.split(PolynomialText.parseInteger(text)));
  }

  private static FiniteScope unnamed(Order order) {
    return new FiniteScope(FiniteFields.of(order), "x", false);
  }

  /** Reads the modulus of a field whose characteristic or order is known. */
  public static FiniteScope withModulus(FiniteScope known, String text) {
    Order order = new Order(known.field().primeField(), known.field().degree());
    PolynomialText plain = PolynomialText.plain(text);
    return extension(order, plain != null ? plain : modulus(order, Dialects.polynomial(text)), "");
  }

  private static PolynomialText modulus(Order order, Node node) {
    String variable = node.names().keySet().stream().findFirst().orElse("x");
    boolean binary = order.prime().characteristic().equals(BigInteger.TWO);
    return PolynomialText.of(binary ? spellOutBits(node, variable) : node);
  }

  /** Rewrites bit patterns as sums of powers. Exponents stay integers. */
  private static Node spellOutBits(Node node, String variable) {
    Place place = node.place();
    if (node.is(Kind.POWER)) {
      return Node.of(
          Kind.POWER, place, List.of(spellOutBits(node.part(0), variable), node.part(1)));
    }
    BigInteger pattern = node.value();
    if (!node.is(Kind.HEXADECIMAL) || pattern.bitLength() <= 1) {
      return node.map(part -> spellOutBits(part, variable));
    }
    if (pattern.bitLength() > Limits.DEGREE) {
      throw place.error("the degree is past the limit of " + Limits.DEGREE);
    }
    return Node.of(
        Kind.SUM,
        place,
        IntStream.range(0, pattern.bitLength())
            .filter(pattern::testBit)
            .mapToObj(
                k ->
                    Node.of(
                        Kind.POWER,
                        place,
                        List.of(Node.name(variable, place), Node.number(k, place))))
            .toList());
  }

  private static FiniteScope extension(Order order, PolynomialText text, String name) {
    IntegerPolynomial modulus = text.polynomial().numerator();
    if (modulus.degree() < 1) {
      throw new InvalidInputException(
          "a modulus is a polynomial; over F_2 it may be a bit pattern in hexadecimal, such as 0x11b");
    }
    Poly reduced = modulus.over(order.prime());
    if (reduced.degree() < modulus.degree()) {
      throw new InvalidInputException("p divides the leading coefficient");
    }
    if (order.degree() > 1 && order.degree() != modulus.degree()) {
      throw new InvalidInputException(
          "the field has degree " + order.degree() + ", and the modulus " + modulus.degree());
    }
    return new FiniteScope(
        FiniteFields.extension(reduced), name.isEmpty() ? text.variable() : name, true);
  }

  /**
   * Returns the field that is given or that the text names. If there are several, they must agree.
   */
  static FiniteScope settle(@Nullable FiniteScope given, List<FieldClause> clauses) {
    FiniteScope scope = given;
    for (FieldClause clause : clauses) {
      if (clause instanceof Finite finite) {
        scope = agreed(scope, of(finite), finite.name());
      } else if (clause instanceof Prime prime) {
        scope = agreed(scope, unnamed(primeOrder(prime.p())), "");
      } else if (clause instanceof Residues residues) {
        scope = ofResidues(scope, residues);
      } else if (clause instanceof Named named) {
        named.requireNoValue(scope != null && named.name().equals(scope.generatorName()));
      } else {
        throw new InvalidInputException(
            "a finite field is needed here, and this is a number field");
      }
    }
    if (scope == null) {
      throw new InvalidInputException("no p is given, and the text names no finite field");
    }
    return scope;
  }

  private static Order primeOrder(Node p) {
    return new Order(FiniteFields.prime(PolynomialEvaluator.integer(p)), 1);
  }

  private static FiniteScope of(Finite finite) {
    Order order = FiniteFields.split(PolynomialEvaluator.integer(finite.order()));
    Node modulus = finite.modulus();
    return modulus == null
        ? unnamed(order)
        : extension(order, modulus(order, modulus), finite.name());
  }

  /** A residue lies in every field above its own. */
  private static @Nullable FiniteScope ofResidues(@Nullable FiniteScope known, Residues residues) {
    Node p = residues.p();
    FiniteScope scope = p == null ? known : unnamed(primeOrder(p));
    if (known != null && scope != null) {
      scope =
          known.field().primeField().equals(scope.field().primeField())
              ? known
              : agreed(known, scope, "");
    }
    Node modulus = residues.modulus();
    if (scope == null || scope.hasModulus() || modulus == null) {
      return scope;
    }
    Order order = new Order(scope.field().primeField(), scope.field().degree());
    return extension(order, modulus(order, modulus), "");
  }

  private static FiniteScope agreed(@Nullable FiniteScope known, FiniteScope named, String name) {
    if (known == null) {
      return named;
    }
    FiniteField field = known.field();
    boolean both = known.hasModulus() && named.hasModulus();
    if (both ? !field.equals(named.field()) : !field.order().equals(named.field().order())) {
      throw new InvalidInputException(
          "the text names the field "
              + Place.brief(named.toString())
              + ", but "
              + Place.brief(known.toString())
              + " is given too");
    }
    return named.hasModulus()
        ? named
        : new FiniteScope(field, name.isEmpty() ? known.generatorName() : name, known.hasModulus());
  }
}
