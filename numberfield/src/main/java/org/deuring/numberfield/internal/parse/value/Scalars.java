package org.deuring.numberfield.internal.parse.value;

import org.deuring.numberfield.internal.parse.grammar.Evaluator;
import org.deuring.numberfield.internal.parse.grammar.Names;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Place;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates one text in a field, by the rules for names that all fields share.
 *
 * <p>A field written in x leaves its generator's name open, as in Sage and the LMFDB: the first
 * name that says nothing else is taken for it. A root has two signs, so beside a generator it is
 * refused, unless it is that generator.
 */
public abstract class Scalars<T> extends Evaluator<T> {
  private @Nullable String guessedName;
  private boolean usesGenerator;
  private @Nullable Node looseRoot;

  Scalars() {}

  public abstract boolean isZero(T x);

  /** Tells whether a curve of genus 1 has a point, given that it has one if x is a square. */
  public abstract boolean givesPoint(T x);

  /** Tells whether the generator has no name of its own. */
  public abstract boolean isOpen();

  /** Returns the generator that the field calls so, or null. */
  public abstract @Nullable T declared(String name);

  abstract T generator();

  abstract boolean isAGenerator(T x);

  abstract int degree();

  /** Says, after "unknown name", which names there are. */
  abstract String namesInUse();

  /** Throws if a name that is to be the generator could as well mean another number. */
  abstract void requireOneMeaning(Node name);

  /** Returns the value of a root, or of i, phi, sqrtN or zetaN. */
  abstract T constant(Node node);

  /** Returns a polynomial at the generator, from a node that lists its coefficients. */
  abstract T atGenerator(Node coefficients);

  /** Evaluates {@code Mod(value, polynomial)}, both in Mod's own variable. */
  abstract T residue(Node mod);

  @Override
  public final T name(Node node) {
    String name = node.name();
    T declared = declared(name);
    if (declared != null) {
      return usingGenerator(declared);
    }
    if (Names.isConstant(name)) {
      return usingRoot(node);
    }
    if (isOpen() && guessedName == null && !Names.isTelling(name) && !looksLikeACall(node)) {
      requireOneMeaning(node);
      guessedName = name;
    }
    if (name.equals(guessedName)) {
      return usingGenerator(generator());
    }
    throw node.place()
        .error(
            "unknown name "
                + Place.brief(name)
                + ": "
                + (guessedName == null ? namesInUse() : "the field's generator is " + guessedName));
  }

  /** As GAP's E(5) does. */
  private static boolean looksLikeACall(Node name) {
    return Character.isUpperCase(name.name().charAt(0))
        && name.place().text().startsWith("(", name.place().offset() + name.name().length());
  }

  @Override
  public final T other(Node node) {
    return switch (node.kind()) {
      case ROOT -> usingRoot(node);
      case MOD -> usingGenerator(residue(node));
      case COEFFICIENTS -> polynomial(node);
      case COORDINATES -> coordinates(node);
      default -> super.other(node);
    };
  }

  /** Evaluates an expression, or a list of coordinates in the power basis. */
  public final T expressionOrCoordinates(Node node) {
    return node.is(Kind.LIST) ? coordinates(node) : evaluate(node);
  }

  private T coordinates(Node node) {
    if (node.parts().size() != degree()) {
      throw node.place()
          .error(node.parts().size() + " coordinates for a field of degree " + degree());
    }
    return polynomial(node);
  }

  private T polynomial(Node node) {
    T value = atGenerator(Node.of(Kind.COEFFICIENTS, node.place(), node.parts()));
    return node.parts().size() > 1 ? usingGenerator(value) : value;
  }

  private T usingGenerator(T value) {
    usesGenerator = true;
    requireOneSign();
    return value;
  }

  private T usingRoot(Node node) {
    T value = constant(node);
    if (looseRoot == null && !Constants.isRational(node) && !isAGenerator(value)) {
      looseRoot = node;
      requireOneSign();
    }
    return value;
  }

  private void requireOneSign() {
    if (usesGenerator && looseRoot != null) {
      T value = constant(looseRoot);
      throw looseRoot
          .place()
          .error(
              "beside the generator this may mean "
                  + Place.brief(show(value))
                  + " or "
                  + Place.brief(show(Constants.conjugate(looseRoot, value, this)))
                  + ": write the one that is meant");
    }
  }

  /** Returns a value as text in the names that are in use. */
  abstract String show(T x);

  final @Nullable String guessedName() {
    return guessedName;
  }
}
