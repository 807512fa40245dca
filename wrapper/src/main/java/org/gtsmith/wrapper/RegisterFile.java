package org.gtsmith.wrapper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Site;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.registers.Register;
import org.gtsmith.wrapper.registers.RegisterMap;

/**
 * The register block while it is built. Each call adds a register to the RTL and to the map at
 * once, so the two cannot differ.
 */
final class RegisterFile {
  /** The access that the bridge has brought to the DRP clock. */
  static final Net ACCESS = onDrp("regs_access", 1);

  static final Net WRITE = onDrp("regs_write", 1);
  static final Net WRITE_DATA = onDrp("regs_write_data", Stored.BITS);

  static final int WORD_BITS = 32;

  private final NetlistBuilder netlist;
  private final int addressBits;
  private final Map<Site, Integer> pages = new LinkedHashMap<>();
  private final List<Group> groups = new ArrayList<>();
  private final List<Expr> readData = new ArrayList<>();
  private final List<Expr> readable = new ArrayList<>();
  private final List<Expr> writable = new ArrayList<>();
  private final List<Window> windows = new ArrayList<>();

  /** The outputs of a gtsmith_drp_window. */
  record Window(Net selected, Net done, Net failed, Net readData) {}

  RegisterFile(NetlistBuilder netlist) {
    this.netlist = netlist;
    Design design = netlist.design();
    Stream.concat(
            design.links().stream()
                .flatMap(link -> link.lanes().stream().filter(lane -> design.holdsDrp(link, lane)))
                .map(Lane::site),
            design.quads().stream().filter(QuadDesign::ours).map(quad -> quad.quad().common()))
        .forEach(site -> pages.put(site, (pages.size() + 1) * RegisterMap.PAGE_BYTES));
    this.addressBits = Expr.widthFor((pages.size() + 1) * RegisterMap.PAGE_BYTES);
    List.of(ACCESS, WRITE, WRITE_DATA, address()).forEach(net -> netlist.shared(net, Span.NONE));
  }

  /** The name of a register's net. */
  static String netName(String group, String register) {
    return (group.isEmpty() ? "" : group + "_") + "reg_" + register;
  }

  int addressBits() {
    return addressBits;
  }

  /** The address of a word. */
  Net address() {
    return onDrp("regs_address", addressBits - 2);
  }

  /** The byte offset of each site's DRP. The lanes whose DRP a link holds follow each other. */
  Map<Site, Integer> pages() {
    return pages;
  }

  void add(Window window) {
    windows.add(window);
    readData.add(window.readData());
  }

  /** Starts the registers of the design, or of its next quad, link or lane. */
  Group group(Register.Scope scope, String name, String title, Span owner) {
    int number = (int) groups.stream().filter(group -> group.scope == scope).count();
    Group group = new Group(scope, name, scope.base(number), title, owner);
    groups.add(group);
    return group;
  }

  List<RegisterMap.Group> described() {
    return groups.stream()
        .map(Group::described)
        .sorted(Comparator.comparing(RegisterMap.Group::base))
        .toList();
  }

  /** Tells the bridge what is at its address. It comes after the last register. */
  ModuleInstance answer(ModuleInstance bridge) {
    return bridge
        .port("read_data", Expr.Chain.of(Expr.Operator.BIT_OR, readData))
        .port("is_readable", Logic.any(readable))
        .port("is_writable", Logic.any(writable))
        .port("is_drp", anyWindow(Window::selected))
        .port("drp_done", anyWindow(Window::done))
        .port("drp_failed", anyWindow(Window::failed));
  }

  private Expr anyWindow(Function<Window, Net> output) {
    return Logic.any(windows.stream().map(output).toList());
  }

  private static Net onDrp(String name, int width) {
    return new Net(name, width, SharedClocks.ON_DRP);
  }

  /** The fields' values side by side, with zeros between them. */
  private static Expr word(Register register, Map<String, Expr> values, int bits) {
    List<Expr> parts = new ArrayList<>();
    int next = 0;
    for (Register.Field field : register.fields()) {
      Expr value = Objects.requireNonNull(values.get(field.name()));
      if (field.low() > next) {
        parts.add(Literal.zeros(field.low() - next));
      }
      parts.add(value);
      next = field.low() + value.width();
    }
    if (next < bits) {
      parts.add(Literal.zeros(bits - next));
    }
    return Expr.lowestFirst(parts);
  }

  /** The registers of the design, or of one quad, link or lane. */
  final class Group {
    private final Register.Scope scope;
    private final String name;
    private final int base;
    private final Span owner;
    private final Block block;
    private final List<Register> registers = new ArrayList<>();

    private Group(Register.Scope scope, String name, int base, String title, Span owner) {
      this.scope = scope;
      this.name = name;
      this.base = base;
      this.owner = owner;
      this.block = Block.titled(title);
      netlist.add(block);
    }

    /** Adds an instance on the DRP clock, for what feeds a register. */
    ModuleInstance clocked(RtlModule module, String suffix) {
      return instance(module, suffix).port("clk", SharedClocks.DRP);
    }

    ModuleInstance instance(RtlModule module, String suffix) {
      ModuleInstance instance = netlist.instance(module, netName(name, suffix), owner);
      block.add(instance);
      return instance;
    }

    Net net(String suffix, int width) {
      return netlist.control(netName(name, suffix), width, owner);
    }

    void assign(Expr target, Expr value) {
      block.assign(target, value);
    }

    /** Adds a read-only register, with the fields that have a value. */
    void status(String register, Map<String, Expr> values) {
      Register present = Register.named(register).with(field -> values.containsKey(field.name()));
      add(present, word(present, values, WORD_BITS));
    }

    /** The same for values on other clocks, or on none. It gives them on the DRP clock. */
    Stored asynchronousStatus(String register, Map<String, Expr> values) {
      Register present = Register.named(register).with(field -> values.containsKey(field.name()));
      Net synchronous = net(register, Stored.BITS);
      synchronize(
          register, present, word(present, values, Stored.BITS), SharedClocks.DRP, synchronous);
      add(present, synchronous.widened(WORD_BITS));
      return new Stored(present, synchronous);
    }

    /** Adds a control or a setting, with all of its fields. */
    Stored stored(String register) {
      return stored(Register.named(register));
    }

    Stored stored(Register register) {
      add(register, Literal.zeros(WORD_BITS));
      return new Stored(register, net(register.name(), Stored.BITS));
    }

    /** Takes what a register stores to another clock, bit by bit. */
    void cross(Stored from, Net clock, Stored to) {
      synchronize(from.register().name(), from.register(), from.net(), clock, to.net());
    }

    /** Adds a counter of the cycles in which something is true. */
    void counter(String register, Expr step) {
      int width = Register.named(register).field("count").width();
      counter(register, RtlModule.COUNTER).parameter("WIDTH", width).port("step", step);
    }

    /** Adds a counter, and gives its instance for the inputs of its own. */
    ModuleInstance counter(String register, RtlModule module) {
      Register described = Register.named(register);
      Net count = net(register, described.field("count").width());
      add(described, count.widened(WORD_BITS));
      return clocked(module, register + "_counter")
          .port("clear", written(register))
          .port("count", count);
    }

    /** Whether a register is written in this cycle. */
    Expr written(String register) {
      return Logic.all(ACCESS, WRITE, net(register + "_selected", 1));
    }

    private void synchronize(String suffix, Register register, Expr from, Net clock, Net to) {
      instance(RtlModule.SYNC_WORD, suffix + "_sync")
          .parameter("USED", Literal.hex(Stored.BITS, register.mask()).spelling())
          .port("clk", clock)
          .port("d", from)
          .port("q", to);
    }

    private void add(Register register, Expr status) {
      registers.add(register);
      Net selected = net(register.name() + "_selected", 1);
      Net data = net(register.name() + "_read_data", WORD_BITS);
      Optional<Expr> stored =
          register.stores() ? Optional.of(net(register.name(), Stored.BITS)) : Optional.empty();
      clocked(RtlModule.REGISTER, register.name() + "_register")
          .parameter("ADDRESS_BITS", addressBits)
          .parameter("OFFSET", "32'h" + Text.hexDigits(base + register.offset(), 3))
          .parameter(
              "STORED",
              Literal.hex(Stored.BITS, register.stores() ? register.mask() : 0).spelling())
          .port("address", address())
          .port("write", Logic.all(ACCESS, WRITE))
          .port("write_data", WRITE_DATA)
          .port("selected", selected)
          .port("read_data", data)
          .port("stored", stored)
          .port("status", status);
      readData.add(data);
      readable.add(selected);
      if (register.kind() != Register.Kind.STATUS) {
        writable.add(selected);
      }
    }

    private RegisterMap.Group described() {
      return new RegisterMap.Group(
          scope,
          name,
          base,
          registers.stream().sorted(Comparator.comparing(Register::offset)).toList());
    }
  }
}
