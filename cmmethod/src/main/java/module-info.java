import org.jspecify.annotations.NullMarked;

/** Builds curves over finite fields with a given order or discriminant, and inspects curves. */
@NullMarked
module org.deuring.cmmethod {
  requires org.deuring.numberfield;
  requires transitive org.deuring.schoof;

  exports org.deuring.cmmethod;
}
