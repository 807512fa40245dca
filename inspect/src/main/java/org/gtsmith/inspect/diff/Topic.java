package org.gtsmith.inspect.diff;

/** What a change is about, in the order that a reviewer wants them. */
public enum Topic {
  DESIGN("Design"),
  LINKS("Links"),
  RATES("Rates and coding"),
  CLOCKS("Clocks"),
  LOGIC("Wrapper logic"),
  PINS("Sites and pins"),
  PORTS("Wrapper ports"),
  ATTRIBUTES("Attributes and ties"),
  PROGRAMS("DRP programs"),
  NETS("Inputs that one side drives and the other ties"),
  UNUSED("Without effect on either side");

  private final String title;

  Topic(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
