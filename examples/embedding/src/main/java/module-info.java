module org.example {
  requires org.deuring.cmtest;
  requires org.deuring.formats;
}
