package org.krkal.tests.random;

/** How a statement ends. */
record Flow(String how, Object result) {
  static final Flow NEXT = new Flow("next", 0);
  static final Flow BREAK = new Flow("break", 0);
  static final Flow CONTINUE = new Flow("continue", 0);

  boolean returns() {
    return how.equals("return");
  }
}
