/**
 * Number fields and their ideals, polynomials over Z and Q, quadratic forms and class polynomials.
 * Every value is immutable and safe to share.
 *
 * <pre>{@code
 * NumberField field = NumberField.parse("a^2 + 5");
 * NumberFieldElement x = field.one().plus(field.generator());
 * System.out.println(x.absoluteNorm()); // 6
 * System.out.println(x.inverse()); // (-a + 1)/6
 * System.out.println(field.primesAbove(3)); // [(3, a + 1), (3, a + 2)]
 *
 * FractionalIdeal ideal = FractionalIdeal.of(List.of(x, field.element(4)));
 * PrimeIdeal prime = ideal.factor().get(0).prime();
 * System.out.println(prime); // (2, a + 1)
 * System.out.println(prime.valuation(field.element(8))); // 6
 * }</pre>
 */
package org.deuring.numberfield;
