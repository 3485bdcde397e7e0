import org.jspecify.annotations.NullMarked;

/** Finite fields and polynomials over them. */
@NullMarked
@SuppressWarnings("module") // The siblings named below are compiled later.
module org.deuring.poly {
  requires transitive org.deuring.montgomery;

  exports org.deuring.poly;
  exports org.deuring.poly.internal to
      org.deuring.cmmethod,
      org.deuring.schoof;
  exports org.deuring.poly.internal.factor to
      org.deuring.numberfield,
      org.deuring.schoof;
  exports org.deuring.poly.internal.kernel to
      org.deuring.schoof;
  exports org.deuring.poly.internal.lanes to
      org.deuring.schoof,
      org.deuring.cmtest;
  exports org.deuring.poly.internal.product to
      org.deuring.vector,
      org.deuring.schoof,
      org.deuring.numberfield;
  exports org.deuring.poly.internal.residue to
      org.deuring.vector,
      org.deuring.schoof;

  uses org.deuring.poly.internal.product.WordLoops;
  uses org.deuring.poly.internal.residue.TransformProvider;
}
