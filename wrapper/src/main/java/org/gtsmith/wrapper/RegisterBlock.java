package org.gtsmith.wrapper;

import static org.gtsmith.wrapper.netlist.Literal.FALSE;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.ResetLogic;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.diagnostics.Problem;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;
import org.gtsmith.wrapper.registers.Register;
import org.gtsmith.wrapper.registers.RegisterMap;

/**
 * Builds the register block: the registers of the design and its quads, then those of its links.
 */
final class RegisterBlock {
  private static final long ID_PREFIX = 0x47000000L;
  private static final int METER_INPUTS = 64;

  private final NetlistBuilder netlist;
  private final Design design;
  private final RegisterFile file;
  private final RegisterFile.Group own;
  private final List<RegisterMap.MeteredClock> clocks = new ArrayList<>();
  private final List<Expr> pulses = new ArrayList<>();

  RegisterBlock(NetlistBuilder netlist, RegisterFile file) {
    this.netlist = netlist;
    this.design = netlist.design();
    this.file = file;
    this.own = file.group(Register.Scope.DESIGN, "", "Register block: the design", Span.NONE);
    if (netlist.hasResetLogic()) {
      own.stored("reset");
    } else {
      Block timer = Block.titled("Register block: the timer");
      timer.add(SharedControl.timebase(netlist, ResetLogic.usual(false)));
      netlist.add(timer);
    }
    time();
    referenceClocks();
    design.quads().forEach(this::quad);
  }

  /** Only links that share channels can have more lanes than the first page has room for. */
  static void checkRoom(Design design, Diagnostics diagnostics) {
    List<Lane> lanes = design.links().stream().flatMap(link -> link.lanes().stream()).toList();
    int room = Register.Scope.LANE.mostBefore(RegisterMap.PAGE_BYTES);
    if (lanes.size() > room) {
      diagnostics.report(
          Problem.SHARED_LANE_CONFLICT,
          lanes.get(room).span(),
          "the register block has room for "
              + room
              + " lanes, and the links have "
              + lanes.size()
              + " `lanes`: a shared channel counts twice",
          "make one link of some pairs, or do without `bus` and the example");
    }
  }

  /** Comes when the link has its ports and its reset logic, and before its channels. */
  void add(LinkNets link) {
    Map<Direction, Net> cycles = new EnumMap<>(Direction.class);
    for (Direction direction : Direction.values()) {
      if (link.link().uses(direction)) {
        RegisterMap.MeteredClock clock = new RegisterMap.UserClock(link.link(), direction);
        cycles.put(direction, measure(clock, link.port(direction.key() + "_clk"), link.span()));
      }
    }
    new LinkRegisters(netlist, file, link).build(Optional.ofNullable(cycles.get(Direction.RX)));
  }

  /** Comes last, when every DRP bus has its window. */
  RegisterMap finish() {
    meter();
    long id = id();
    own.status("id", Map.of("value", Literal.hex(RegisterFile.WORD_BITS, id)));
    Choices.Bus bus = design.spec().bus().orElseThrow();
    BusWiring.add(netlist, file, bus);
    return new RegisterMap(
        bus, file.addressBits(), id, file.described(), file.pages(), List.copyOf(clocks));
  }

  private void time() {
    Net cycles = own.net("time", RegisterFile.WORD_BITS);
    own.clocked(RtlModule.COUNTER, "time_counter")
        .parameter("WIDTH", cycles.width())
        .parameter("WRAPS", 1)
        .port("clear", FALSE)
        .port("step", TRUE)
        .port("count", cycles);
    own.status("time", Map.of("cycles", cycles));
  }

  private void referenceClocks() {
    Block buffers = Block.titled("Register block: the reference clocks, for the meter");
    netlist.add(buffers);
    for (Refclk clock : design.refclks()) {
      if (design.spec().refclkInFabric() && SharedClocks.reachesFabric(design, clock)) {
        measure(
            new RegisterMap.Reference(clock, clock.fromFabric() ? 1 : 2),
            SharedClocks.inFabric(netlist, buffers, clock),
            clock.span());
      }
    }
  }

  /** Puts a clock on the meter, and gives the pulses that stand for its cycles. */
  private Net measure(RegisterMap.MeteredClock clock, Net net, Span owner) {
    Net pulse = netlist.control(clock.name() + "_pulse", 1, owner);
    own.clocked(RtlModule.PRESCALER, "meter_input" + clocks.size())
        .port("watched_clk", net)
        .port("pulse", pulse);
    clocks.add(clock);
    pulses.add(pulse);
    return pulse;
  }

  private void meter() {
    Stored control = own.stored("meter");
    Net count = own.net("meter_count", Register.named("meter_result").field("count").width());
    Net done = own.net("meter_done", 1);
    own.clocked(RtlModule.METER, "frequency_meter")
        .port("start", own.written("meter"))
        .port("clock", control.field("clock"))
        .port("gate", control.field("gate"))
        .port("pulses", Expr.lowestFirst(pulses).widened(METER_INPUTS))
        .port("done", done)
        .port("count", count);
    own.status("meter_result", Map.of("count", count, "done", done));
  }

  private void quad(QuadDesign quad) {
    RegisterFile.Group group =
        file.group(
            Register.Scope.QUAD,
            RegisterMap.nameOf(quad.quad()),
            "Quad " + quad.bank() + ": registers",
            Span.NONE);
    Map<String, Expr> status = new HashMap<>();
    for (QuadDesign.PllUse use : quad.plls()) {
      Pll pll = use.pll();
      if (quad.ours() || QuadControl.runs(netlist, quad, pll)) {
        status.put(
            pll.key() + "_lock", QuadWiring.net(netlist, quad.quad(), pll, Role.PllSignal.LOCK));
      }
      if (quad.ours()) {
        status.put(
            pll.key() + "_refclk_lost",
            QuadWiring.net(netlist, quad.quad(), pll, Role.PllSignal.REFCLK_LOST));
      }
      if (quad.ours() && !netlist.hasResetLogic()) {
        group.stored(pll.key() + "_control");
      }
    }
    if (!status.isEmpty()) {
      group.asynchronousStatus("pll_status", status);
    }
  }

  /** It changes with all that a driver has built in: the map, the modes and their values. */
  private long id() {
    List<Object> facts = new ArrayList<>(List.of(design.name(), design.part(), file.pages()));
    for (RegisterMap.Group group : file.described()) {
      for (Register register : group.registers()) {
        facts.addAll(List.of(group.nameOf(register), group.offset(register), register.mask()));
      }
    }
    design.refclks().forEach(clock -> facts.addAll(List.of(clock.name(), clock.frequency())));
    facts.add(design.systemClock().drpClock());
    for (LinkDesign link : design.links()) {
      for (ModeDesign mode : link.modes()) {
        facts.add(mode.name());
        link.placed().quads().forEach(quad -> addValues(mode.common(quad), facts));
        mode.channels().forEach(channel -> addValues(channel.config(), facts));
      }
    }
    CRC32 hash = new CRC32();
    hash.update(facts.toString().getBytes(StandardCharsets.UTF_8));
    return ID_PREFIX | (hash.getValue() & 0xFFFFFF);
  }

  private static void addValues(SiteConfig site, List<Object> facts) {
    site.catalog().attributes().forEach(attribute -> facts.add(site.value(attribute.name())));
  }
}
