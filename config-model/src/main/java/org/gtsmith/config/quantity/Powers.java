package org.gtsmith.config.quantity;

/** Arithmetic on powers of two. */
public final class Powers {
  private Powers() {}

  /** The least n with 2^n not below a positive count. */
  public static int bitsFor(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
  }
}
