package org.deuring.numberfield.internal.parse.dialect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Adjoined;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Finite;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Named;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Polynomials;
import org.deuring.numberfield.internal.parse.dialect.FieldClause.Prime;
import org.deuring.numberfield.internal.parse.grammar.Limits;
import org.deuring.numberfield.internal.parse.grammar.Node;
import org.deuring.numberfield.internal.parse.grammar.Node.Kind;
import org.deuring.numberfield.internal.parse.grammar.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Runs the assignments that come before a last statement, by substitution. A field counts only
 * where a value mentions it or its generator, as in the systems themselves.
 */
final class Script {
  /** Substitution can double a tree at each statement. */
  private static final int MAX_SUBSTITUTED_NODES = 100_000;

  private static final int MAX_SUBSTITUTED_DEPTH = 200;

  private final Map<String, Written> values = new HashMap<>();
  private final Map<String, FieldClause> fields = new HashMap<>();
  private final Map<String, FieldClause> generators = new HashMap<>();
  private final Set<String> rings = new HashSet<>();
  private final Statement last;
  private int substitutedNodes;

  Script(String text) {
    List<Statement> statements = Statement.parseAll(text);
    last = statements.get(statements.size() - 1);
    statements.subList(0, statements.size() - 1).forEach(this::run);
  }

  /** Returns the last statement as it was written. */
  Statement last() {
    return last;
  }

  private void run(Statement statement) {
    String target = statement.target();
    if (target.isEmpty()) {
      throw statement.value().place().error("only the last statement may be without an assignment");
    }
    boolean ring = PolynomialCalls.makesRing(statement.value());
    FieldClause field = ring ? null : field(statement);
    Written value = ring || field != null ? null : resolve(statement.value());
    forget(target);
    statement.generators().forEach(this::forget);
    if (value != null) {
      values.put(target, value);
    } else if (field == null) {
      rings.add(target);
    } else {
      fields.put(target, field);
      generators.put(target + ".1", field);
      generatorsOf(statement, field).forEach(name -> generators.put(name, field));
    }
  }

  private void forget(String name) {
    values.remove(name);
    fields.remove(name);
    generators.remove(name);
    rings.remove(name);
  }

  private static List<String> generatorsOf(Statement statement, FieldClause field) {
    if (field instanceof Polynomials tower && !tower.names().isEmpty()) {
      return tower.names();
    }
    return field instanceof Finite finite ? List.of(finite.name()) : statement.generators();
  }

  /** Returns the field that a statement makes, or null. GP's ffgen returns the generator. */
  @Nullable FieldClause field(Statement statement) {
    Node node = statement.value();
    boolean isGenerator = node.name().equals("ffgen") && !statement.target().isEmpty();
    FieldClause field =
        field(node, isGenerator ? List.of(statement.target()) : statement.generators());
    if (field == null && !statement.generators().isEmpty()) {
      throw node.place().error("this way to make a field is not read: give its polynomial");
    }
    return field;
  }

  private @Nullable FieldClause field(Node node, List<String> names) {
    if (node.is(Kind.NAME)
        && (fields.containsKey(node.name()) || values.containsKey(node.name()))) {
      return fields.get(node.name());
    }
    if (node.is(Kind.CALL) && node.name().equals(".extension") && node.parts().size() == 2) {
      return extension(node, names);
    }
    boolean coercion = node.is(Kind.CALL) && fields.containsKey(node.name());
    return coercion ? null : FieldCalls.read(node, names, argument -> resolve(argument).value());
  }

  private FieldClause extension(Node call, List<String> names) {
    if (!(field(call.part(0), List.of()) instanceof Polynomials base)
        || base.names().isEmpty()
        || names.size() != 1) {
      throw call.place().error("an extension needs a number field, and a name for each generator");
    }
    List<Node> polynomials = new ArrayList<>(base.polynomials());
    polynomials.add(resolve(call.part(1)).value());
    List<String> allNames = new ArrayList<>(base.names());
    allNames.addAll(names);
    return new Polynomials(polynomials, allNames, call.place());
  }

  /** Returns a value with variables, coercions and the calls that make curves taken out. */
  Written resolve(Node node) {
    List<FieldClause> used = new ArrayList<>();
    Node value = rewrite(node, used);
    var unused = Limits.foreseenBits(value);
    return new Written(value, used);
  }

  private Node rewrite(Node node, List<FieldClause> used) {
    if (node.is(Kind.NAME)) {
      return substitute(node, used);
    }
    if (!node.is(Kind.CALL)) {
      return node.map(part -> rewrite(part, used));
    }
    CurveCalls call = CurveCalls.read(node);
    if (call != null) {
      return curve(call, used);
    }
    if (node.name().equals(Node.COERCION)) {
      return coerce(node.part(0), node.part(1), used);
    }
    boolean isField = node.name().length() == 1 || fields.containsKey(node.name());
    if (node.parts().size() == 1 && (isField || rings.contains(node.name()))) {
      return coerce(Node.name(node.name(), node.place()), node.part(0), used);
    }
    return PolynomialCalls.rewrite(node.map(part -> rewrite(part, used)));
  }

  private Node substitute(Node name, List<FieldClause> used) {
    FieldClause field = generators.get(name.name());
    if (field != null) {
      mention(field, used);
    }
    Written known = values.get(name.name());
    if (known == null) {
      String stem = values.isEmpty() ? "" : name.name().replaceFirst("[xyz]{1,3}$", "");
      if (values.containsKey(stem)) {
        throw name.place().error("write * after the variable " + stem);
      }
      return name;
    }
    known.fields().forEach(mentioned -> mention(mentioned, used));
    charge(known.value(), 0, name);
    return known.value();
  }

  private void charge(Node node, int depth, Node name) {
    if (++substitutedNodes > MAX_SUBSTITUTED_NODES || depth > MAX_SUBSTITUTED_DEPTH) {
      throw name.place()
          .error("the variables stand for more than the limit of 100,000 terms or 200 levels");
    }
    node.parts().forEach(part -> charge(part, depth + 1, name));
  }

  /** The later field wins, as after ChangeRing, where the earlier one is Q. */
  private Node curve(CurveCalls call, List<FieldClause> used) {
    Node curve = rewrite(call.curve(), used);
    Node domain = call.field();
    if (domain != null) {
      FieldClause field = domain(domain, used);
      used.removeIf(earlier -> earlier instanceof Adjoined q && q.numbers().isEmpty());
      mention(field, used);
    }
    return curve;
  }

  /** Reads the field of a call or a coercion. To GP, a prime is one. */
  private FieldClause domain(Node node, List<FieldClause> used) {
    FieldClause field = field(node, List.of());
    if (field != null) {
      return field;
    }
    Node value = rewrite(node, used);
    if (value.is(Kind.NAME)) {
      return new Named(value.name(), value.place());
    }
    if (!value.names().isEmpty() || value.is(Kind.CALL) || value.is(Kind.LIST)) {
      throw node.place().error("expected a field");
    }
    return new Prime(value, node.place());
  }

  /** R is a polynomial ring on the LMFDB's pages, also where the line that says so is left out. */
  private Node coerce(Node into, Node written, List<FieldClause> used) {
    Node value = rewrite(written, used);
    boolean ring =
        rings.contains(into.name()) || (into.name().equals("R") && !fields.containsKey("R"));
    if (ring && value.is(Kind.LIST)) {
      return Node.of(Kind.COEFFICIENTS, value.place(), value.parts());
    }
    if (!rings.contains(into.name())) {
      mention(domain(into, used), used);
    }
    return value.is(Kind.LIST) ? Node.of(Kind.COORDINATES, value.place(), value.parts()) : value;
  }

  /** Compares by identity, since a field's nodes may be large. */
  @SuppressWarnings("ReferenceEquality")
  private static void mention(FieldClause field, List<FieldClause> used) {
    if (used.stream().noneMatch(known -> known == field)) {
      used.add(field);
    }
  }
}
