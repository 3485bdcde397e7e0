import org.jspecify.annotations.NullMarked;

/** Polynomials over Z and Q, number fields, quadratic forms and class polynomials. */
@NullMarked
@SuppressWarnings("module") // The siblings named below are compiled later.
module org.deuring.numberfield {
  requires transitive org.deuring.poly;
  requires transitive org.deuring.notation;
  requires org.eclipse.collections.api;
  requires org.eclipse.collections.impl;

  exports org.deuring.numberfield;
  exports org.deuring.numberfield.internal.zx to
      org.deuring.cmtest,
      org.deuring.isogeny;
  exports org.deuring.numberfield.internal.ideal to
      org.deuring.cmtest,
      org.deuring.isogeny;
  exports org.deuring.numberfield.internal.parse to
      org.deuring.cmtest,
      org.deuring.cli;
  exports org.deuring.numberfield.internal.classpoly to
      org.deuring.cmmethod;
  exports org.deuring.numberfield.internal to
      org.deuring.cmmethod,
      org.deuring.isogeny;
  exports org.deuring.numberfield.internal.factor to
      org.deuring.isogeny;
  exports org.deuring.numberfield.internal.order to
      org.deuring.isogeny;
}
