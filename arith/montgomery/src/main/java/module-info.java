import org.jspecify.annotations.NullMarked;

/** Modular arithmetic: Montgomery form, primes, the Chinese remainder theorem and factoring. */
@NullMarked
@SuppressWarnings("module") // The siblings named below are compiled later.
module org.deuring.montgomery {
  requires static transitive org.jspecify;
  requires transitive org.deuring.runtime;

  exports org.deuring.montgomery;
  exports org.deuring.montgomery.internal to
      org.deuring.cmmethod,
      org.deuring.poly,
      org.deuring.schoof,
      org.deuring.notation,
      org.deuring.numberfield,
      org.deuring.cmtest,
      org.deuring.cli,
      org.deuring.isogeny;
  exports org.deuring.montgomery.internal.factoring to
      org.deuring.cmtest,
      org.deuring.cmmethod;
  exports org.deuring.montgomery.internal.lanes to
      org.deuring.cmmethod,
      org.deuring.poly,
      org.deuring.vector,
      org.deuring.schoof,
      org.deuring.numberfield,
      org.deuring.cmtest;
  exports org.deuring.montgomery.internal.limbs to
      org.deuring.cmmethod,
      org.deuring.vector,
      org.deuring.poly,
      org.deuring.schoof,
      org.deuring.numberfield,
      org.deuring.cmtest,
      org.deuring.isogeny;

  uses org.deuring.montgomery.internal.limbs.RowsProvider;
}
