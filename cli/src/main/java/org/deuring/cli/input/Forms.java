package org.deuring.cli.input;

import java.util.Locale;
import java.util.function.UnaryOperator;
import org.deuring.montgomery.InvalidInputException;

/** The models that files give by a name and two parameters, written out. */
public final class Forms {
  private Forms() {}

  /** In characteristic 2, where the short form is singular, a and b mean y² + xy = x³ + ax² + b. */
  public static String weierstrass(String a, String b, boolean binary) {
    return binary ? "[1," + a + ",0,0," + b + "]" : "[" + a + "," + b + "]";
  }

  /** Takes the text of each parameter by its letter. */
  public static String model(String form, UnaryOperator<String> parameter, boolean binary) {
    UnaryOperator<String> value = letter -> "(" + parameter.apply(letter) + ")";
    return switch (form.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "")) {
      case "weierstrass", "shortweierstrass", "" ->
          weierstrass(parameter.apply("a"), parameter.apply("b"), binary);
      case "montgomery" -> value.apply("b") + "*y^2=x^3+" + value.apply("a") + "*x^2+x";
      case "edwards" -> "x^2+y^2=" + value.apply("c") + "^2*(1+" + value.apply("d") + "*x^2*y^2)";
      case "twistededwards" -> value.apply("a") + "*x^2+y^2=1+" + value.apply("d") + "*x^2*y^2";
      default ->
          throw new InvalidInputException(
              "the form must be Weierstrass, Montgomery, Edwards or TwistedEdwards");
    };
  }
}
