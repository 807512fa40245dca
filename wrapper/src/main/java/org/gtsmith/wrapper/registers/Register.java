package org.gtsmith.wrapper.registers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.gtsmith.drp.Table;

/**
 * A register of fields.table, which describes the columns.
 *
 * @param offset in bytes, from the base of its group
 */
public record Register(Scope scope, int offset, String name, Kind kind, List<Field> fields) {
  /** Every setting has this field. */
  public static final Field OVERRIDE =
      new Field(
          "override", 15, 1, Optional.empty(), "1: the register wins over the port or the spec");

  public static final List<Register> ALL = load();

  /** What a register belongs to, with the place of the first such group and the room of each. */
  public enum Scope {
    DESIGN(0x000, 0x80),
    QUAD(0x080, 0x10),
    LINK(0x100, 0x40),
    LANE(0xA00, 0x40);

    private final int first;
    private final int room;

    Scope(int first, int room) {
      this.first = first;
      this.room = room;
    }

    /** How many groups fit below an offset. */
    public int mostBefore(int offset) {
      return (offset - first) / room;
    }

    public int base(int number) {
      return first + number * room;
    }
  }

  /** What a write does. */
  public enum Kind {
    STATUS,
    COUNTER,
    CONTROL,
    SETTING
  }

  public record Field(String name, int low, int width, Optional<String> pin, String meaning) {
    public long mask() {
      return ((1L << width) - 1) << low;
    }

    public int high() {
      return low + width - 1;
    }
  }

  public static Register named(String name) {
    return ALL.stream().filter(register -> register.name.equals(name)).findFirst().orElseThrow();
  }

  public Field field(String field) {
    return fields.stream().filter(known -> known.name().equals(field)).findFirst().orElseThrow();
  }

  /** The bits of all its fields. */
  public long mask() {
    return fields.stream().mapToLong(Field::mask).sum();
  }

  /** Whether it holds what was written. */
  public boolean stores() {
    return kind == Kind.CONTROL || kind == Kind.SETTING;
  }

  /** The same register with only some of its fields. A setting keeps {@link #OVERRIDE}. */
  public Register with(Predicate<Field> kept) {
    return new Register(
        scope, offset, name, kind, fields.stream().filter(kept.or(OVERRIDE::equals)).toList());
  }

  /** A setting whose value has only so many bits. */
  public Register narrowed(int width) {
    Field value = field("value");
    Field narrow = new Field(value.name(), value.low(), width, value.pin(), value.meaning());
    return new Register(scope, offset, name, kind, List.of(narrow, OVERRIDE));
  }

  private static List<Register> load() {
    Map<String, List<Table.Row>> byName = new LinkedHashMap<>();
    for (Table.Row row : Table.load(Register.class, "fields")) {
      byName.computeIfAbsent(row.text("register"), name -> new ArrayList<>()).add(row);
    }
    return byName.values().stream().map(Register::read).toList();
  }

  private static Register read(List<Table.Row> rows) {
    List<Field> fields = new ArrayList<>();
    for (Table.Row row : rows) {
      List<Integer> bits = row.words("bits").stream().map(Integer::valueOf).toList();
      int low = bits.get(bits.size() - 1);
      fields.add(
          new Field(
              row.text("field"),
              low,
              bits.get(0) - low + 1,
              row.optional("pin"),
              row.text("meaning")));
    }
    Table.Row first = rows.get(0);
    Kind kind = first.constant("kind", Kind.class);
    if (kind == Kind.SETTING) {
      fields.add(OVERRIDE);
    }
    return new Register(
        first.constant("scope", Scope.class),
        Integer.parseInt(first.text("offset"), 16),
        first.text("register"),
        kind,
        List.copyOf(fields));
  }
}
