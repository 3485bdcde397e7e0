package org.deuring.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.deuring.montgomery.Primes;
import org.deuring.montgomery.internal.Logarithms;
import org.deuring.montgomery.internal.limbs.Words;
import org.deuring.poly.FieldElement;
import org.deuring.poly.FiniteField;
import org.deuring.poly.Poly;
import org.deuring.schoof.EllipticCurve;
import org.deuring.schoof.internal.group.ShortForm;
import org.deuring.schoof.internal.group.Weierstrass;
import org.deuring.schoof.internal.isogeny.ElkiesIsogeny;
import org.deuring.schoof.internal.modular.ModularPolynomials;
import org.deuring.schoof.internal.modular.ReducedModularPolynomial;
import org.deuring.schoof.internal.modular.SmallDiscriminants;
import org.deuring.schoof.internal.sea.Costs;
import org.deuring.schoof.internal.sea.Eigenvalues;
import org.deuring.schoof.internal.sea.ModularStep;
import org.deuring.schoof.internal.sea.TraceTask;
import org.deuring.schoof.internal.search.CountContext;
import org.deuring.schoof.internal.search.MatchAndSort;
import org.deuring.schoof.internal.search.TraceResidues;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** SEA's stages at one prime ℓ, and its final search. */
@SuppressWarnings("NullAway.Init")
public class SeaStagesBenchmark extends Suite {
  /** The bits of p, and ℓ. */
  @Param({"62-11", "128-23", "256-59"})
  public String shape;

  private int l;
  private Costs costs;
  private EllipticCurve curve;
  private ShortForm form;
  private ReducedModularPolynomial phi;
  private Poly atJ;
  private FieldElement root;
  private ElkiesIsogeny isogeny;
  private TraceTask atkinOrder;
  private final List<TraceResidues> known = new ArrayList<>();

  @Setup
  public void prepare() {
    String[] parts = shape.split("-", -1);
    FiniteField field = Inputs.primeField(Integer.parseInt(parts[0]));
    l = Integer.parseInt(parts[1]);
    costs = new Costs(field);
    phi = ModularPolynomials.get(l).over(field);

    BigInteger trace = drawCurve(field, 0);
    atkinOrder = new ModularStep(form, costs, l).task().work().get().followUps().get(0);
    check(holds(atkinOrder(), trace));

    trace = drawCurve(field, 2);
    root = roots().get(0);
    isogeny = (ElkiesIsogeny) kernel();
    check(holds(eigenvalue(), trace));

    // Exact residues that leave about q^(1/8)·2^8 candidates.
    double left = 2 + field.order().bitLength() * 0.375 - 8;
    for (int p = 2; left > 0; left -= Logarithms.log2(p), p = (int) Primes.next(p)) {
      known.add(TraceResidues.exactly(p, p, Words.remainder(trace, p)));
    }
    check(matchAndSort().equals(trace));
  }

  /** Takes the first seeded curve at which Φ has this many roots, and returns its trace. */
  private BigInteger drawCurve(FiniteField field, int rootCount) {
    SplittableRandom random = new SplittableRandom(1);
    do {
      curve = Inputs.curve(field, random);
      form = new ShortForm(curve.coefficients().get(3), curve.coefficients().get(4));
      atJ = modularPolynomial();
    } while (roots().size() != rootCount);
    return curve.trace();
  }

  private boolean holds(List<?> residues, BigInteger trace) {
    return Arrays.stream(((TraceResidues) residues.get(0)).values())
        .anyMatch(value -> value == Words.remainder(trace, l));
  }

  @Benchmark
  public Poly modularPolynomial() {
    return ModularPolynomials.get(l).over(form.field()).at(form.j(), 0);
  }

  @Benchmark
  public long smallDiscriminants() {
    return SmallDiscriminants.find(form.j());
  }

  @Benchmark
  public List<FieldElement> roots() {
    return atJ.roots();
  }

  @Benchmark
  public Object kernel() {
    return ElkiesIsogeny.of(form, phi, atJ, root).orElseThrow();
  }

  @Benchmark
  public List<?> eigenvalue() {
    return new Eigenvalues(costs, phi, isogeny).first().residues();
  }

  @Benchmark
  public List<?> atkinOrder() {
    return atkinOrder.work().get().residues();
  }

  @Benchmark
  public BigInteger matchAndSort() {
    return MatchAndSort.trace(Weierstrass.of(curve.coefficients()), known, CountContext.plain());
  }
}
