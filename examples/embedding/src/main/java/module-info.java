module org.example {
  requires org.deuring.cmtest;
}
