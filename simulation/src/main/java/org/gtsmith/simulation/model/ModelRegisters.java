package org.gtsmith.simulation.model;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gtsmith.drp.Catalog;
import org.gtsmith.drp.Slice;

/**
 * The DRP registers of a primitive of the model, as the template lays them out.
 *
 * @param last the highest address
 * @param index the address of the access that is under way
 * @param blank what an address holds where the guide lists nothing
 * @param start the statements that give the registers their first values
 * @param readOnly the condition under which the access goes to a read-only register
 * @param changes the events on which a register changes
 * @param status the statements that keep the read-only registers current
 */
public record ModelRegisters(
    int last,
    String index,
    String blank,
    List<Register> writable,
    List<String> start,
    String readOnly,
    String changes,
    List<String> status) {
  private static final int PATTERN = 0xA5A5;

  /** A register, with the mask of its bits that the guide lists. */
  public record Register(String address, String listed) {}

  /** {@code driven} holds the read-only registers that the model gives a value. */
  static ModelRegisters of(Catalog catalog, List<Field> fields, Set<String> driven) {
    int addressBits = catalog.port("DRPADDR").map(port -> port.width()).orElse(0);
    List<Register> writable = new ArrayList<>();
    List<String> start = new ArrayList<>();
    for (int address : catalog.addresses()) {
      int unlisted = ~catalog.listedBits(address) & 0xFFFF;
      writable.add(
          new Register(
              String.format(Locale.ROOT, "9'h%03X", address), word(catalog.listedBits(address))));
      if (unlisted != 0 && (unlisted & PATTERN) == 0) {
        start.add(register(address) + " = " + word(Integer.lowestOneBit(unlisted)));
      }
    }
    fields.forEach(field -> start.addAll(field.stores()));

    List<String> changes = new ArrayList<>(List.of("drp_store"));
    List<String> status = new ArrayList<>();
    IntSummaryStatistics readOnly = new IntSummaryStatistics();
    catalog
        .status()
        .forEach(
            (name, slices) -> {
              for (Slice slice : slices) {
                readOnly.accept(slice.address());
                start.add(register(slice.address()) + " = " + word(0));
                if (driven.contains(name)) {
                  status.add(bits(slice) + " <= " + part(name, slice));
                }
              }
              if (driven.contains(name)) {
                changes.add(name);
              }
            });
    return new ModelRegisters(
        (1 << addressBits) - 1,
        "drp_address[" + (addressBits - 1) + ":0]",
        word(PATTERN),
        writable,
        start,
        readOnly.getCount() == 0
            ? "1'b0"
            : String.format(
                Locale.ROOT,
                "drp_address >= 9'h%03X && drp_address <= 9'h%03X",
                readOnly.getMin(),
                readOnly.getMax()),
        String.join(" or ", changes),
        status);
  }

  /** The slice's bits in the registers. */
  static String bits(Slice slice) {
    return register(slice.address()) + "[" + slice.msb() + ":" + slice.lsb() + "]";
  }

  /** The slice's bits in the whole value. */
  static String part(String value, Slice slice) {
    return value + "[" + (slice.offset() + slice.width() - 1) + ":" + slice.offset() + "]";
  }

  private static String register(int address) {
    return String.format(Locale.ROOT, "registers['h%03X]", address);
  }

  private static String word(int bits) {
    return String.format(Locale.ROOT, "16'h%04X", bits);
  }
}
