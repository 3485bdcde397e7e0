import org.jspecify.annotations.NullMarked;

/** Elliptic curves over finite fields, and point counting. */
@NullMarked
@SuppressWarnings("module") // The sibling named below is compiled later.
module org.deuring.schoof {
  requires transitive org.deuring.poly;

  exports org.deuring.schoof;
  exports org.deuring.schoof.internal.lanes to
      org.deuring.cmtest;
  exports org.deuring.schoof.internal.modular to
      org.deuring.cmtest;
}
