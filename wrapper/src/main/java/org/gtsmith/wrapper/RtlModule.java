package org.gtsmith.wrapper;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Table;

/**
 * The fixed Verilog modules. Each design gets its own copy under its own name, so two never clash.
 */
public enum RtlModule {
  TX_SEQUENCE,
  BLOCK_SYNC,
  SYNC,
  RESET_SYNC(SYNC),
  STATIC_BIT,
  RISE(RESET_SYNC),
  TIMEBASE,
  WATCH(SYNC),
  PLL_CONTROL(RESET_SYNC),
  TX_CONTROL(SYNC),
  TX_ALIGN(RISE),
  RX_CONTROL(SYNC),
  RX_RELEASE(RESET_SYNC),
  RX_RATE(SYNC),
  RX_ALIGN(RISE),
  COMMA_PLACE(SYNC),
  REFILL(SYNC),
  MODE_CONTROL(SYNC),
  DRP_BUS,
  DRP_USER,
  BYTE_PHASE,
  BYTE_GATHER,
  BYTE_SCATTER,
  WORD_ALIGN,
  HELD_BIT,
  CARRY(HELD_BIT, SYNC),
  SYNC_WORD(SYNC),
  AXI4_LITE,
  WISHBONE,
  BUS_BRIDGE(HELD_BIT, SYNC),
  REGISTER,
  DRP_WINDOW,
  COUNTER,
  ERROR_COUNTER(CARRY),
  RESET_EVENTS,
  PRESCALER(SYNC),
  METER,
  RX_STEPS(RX_RELEASE, SYNC);

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list
  private final List<RtlModule> uses;

  RtlModule(RtlModule... uses) {
    this.uses = List.of(uses);
  }

  /** The pin of a flip-flop at which paths between two clocks start or end. */
  public record Crossing(String cell, String pin) {}

  /** Where it takes a signal from one clock to another. */
  public Optional<Crossing> crossing() {
    return switch (this) {
      case SYNC -> Optional.of(new Crossing("meta", "D"));
      case RESET_SYNC -> Optional.of(new Crossing("catch", "PRE"));
      case STATIC_BIT -> Optional.of(new Crossing("static", "C"));
      case HELD_BIT -> Optional.of(new Crossing("held", "C"));
      default -> Optional.empty();
    };
  }

  /** This module, and all that it instantiates. */
  Stream<RtlModule> withUses() {
    return Stream.concat(Stream.of(this), uses.stream().flatMap(RtlModule::withUses));
  }

  public String nameIn(Design design) {
    return design.name() + "_" + Text.lower(name());
  }

  /** Its Verilog, where every module's name starts with {@code gtsmith_}. */
  public String source() {
    return Table.resource(RtlModule.class, "rtl/gtsmith_" + Text.lower(name()) + ".v");
  }
}
