package org.gtsmith.wrapper;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.Signal;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Named;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Primitive;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Role;
import org.gtsmith.wrapper.netlist.Timing;

/** The ports and wires of one link. A wire is declared when something first needs it. */
final class LinkNets {
  /** Marks a net that follows a port, or the register that overrides it. */
  private static final String CHOSEN = "chosen_";

  /** Marks a net on the transceiver's side of a {@link LastStage}. */
  static final String WORD = "word_";

  private final NetlistBuilder netlist;
  private final LinkDesign link;
  private final Block channelOutputs;
  private final ModeFlags flags;
  private final Map<Direction, Integer> bytes = new EnumMap<>(Direction.class);

  /** The ports that have been added, by their names without the link's. */
  private final Map<String, Net> ports = new HashMap<>();

  /** The nets of the rows of signals.table that the link has. */
  private final Map<String, Net> signals = new HashMap<>();

  /** For each lane, what is on the pins of its channel. */
  private final List<Map<String, Expr>> onPins = new ArrayList<>();

  private final boolean hasStage;
  private final List<Staged> staged = new ArrayList<>();
  private final Set<Net> declared = new HashSet<>();
  private final Map<Direction, Net> clockLocks = new EnumMap<>(Direction.class);

  LinkNets(NetlistBuilder netlist, LinkDesign link) {
    this.netlist = netlist;
    this.link = link;
    this.hasStage = link.hasByteInterface() || link.alignsToFourBytes();
    this.channelOutputs =
        Block.ofPartlyUnusedNets("Link " + link.name() + ": outputs of its channels");
    this.flags = new ModeFlags(netlist, this);
    netlist.group(dataGroup());
    netlist.group(controlGroup());
    link.lanes().forEach(lane -> onPins.add(new HashMap<>()));
    for (Direction direction : Direction.values()) {
      bytes.put(direction, widest(direction, Datapath::symbols).orElse(2));
    }
  }

  LinkDesign link() {
    return link;
  }

  int lanes() {
    return link.lanes().size();
  }

  Span span() {
    return link.placed().link().span();
  }

  boolean hasResetLogic() {
    return netlist.hasResetLogic();
  }

  boolean hasBus() {
    return netlist.hasBus();
  }

  /** Every name of the link's starts with its own. This declares nothing. */
  String name(String suffix) {
    return link.name() + "_" + suffix;
  }

  String dataGroup() {
    return "Link " + link.name();
  }

  String controlGroup() {
    return dataGroup() + ": resets and DRP";
  }

  Timing onUserClock(Direction direction) {
    return new Timing.On(wordName(direction.key() + "_clk"));
  }

  /** Adds a port among those for the link's data and status. */
  Net addPort(boolean input, int width, String suffix, Timing timing, String meaning) {
    return addPort(dataGroup(), input, suffix, new Net(wordName(suffix), width, timing), meaning);
  }

  /** Adds a port among those for the link's resets and DRP. */
  Net addControlPort(boolean input, int width, String suffix, Timing timing, String meaning) {
    return addPort(controlGroup(), input, suffix, new Net(name(suffix), width, timing), meaning);
  }

  private Net addPort(String group, boolean input, String suffix, Net net, String meaning) {
    ports.put(suffix, net);
    if (hasStage && isStaged(suffix)) {
      staged.add(new Staged(suffix, input, net, meaning));
      return netlist.shared(net, span());
    }
    return addOuterPort(group, input, suffix, net, meaning);
  }

  /** Adds a port of the wrapper that {@link #port} does not give. */
  Net addOuterPort(String group, boolean input, String suffix, Net net, String meaning) {
    Role role = new Role.OfLink(link.name(), suffix);
    return netlist.port(new ModulePort(net, input, role, group, meaning), span());
  }

  /** The words, their flags or their clock, where {@link LastStage} stands before the port. */
  record Staged(String suffix, boolean input, Net inner, String meaning) {}

  List<Staged> staged() {
    return staged;
  }

  private boolean isStaged(String suffix) {
    boolean ofWords =
        suffix.matches("[tr]x_data")
            || Signal.ALL.stream()
                .anyMatch(signal -> signal.name().equals(suffix) && signal.hasBitsByByte());
    return link.hasByteInterface()
        ? ofWords || suffix.matches("[tr]x_clk")
        : link.alignsToFourBytes() && ofWords && suffix.startsWith("rx");
  }

  private String wordName(String suffix) {
    return name(hasStage && isStaged(suffix) ? WORD + suffix : suffix);
  }

  /**
   * A port that has been added. With a last stage, it is the net on the transceiver's side of that.
   */
  Net port(String suffix) {
    return Objects.requireNonNull(ports.get(suffix), suffix);
  }

  /** A net of the reset logic, which any block may use. */
  Net control(String suffix, int width) {
    return netlist.control(name(suffix), width, span());
  }

  /** A net that is declared in the block that uses it. */
  Net wire(Block block, String suffix, int width, Timing timing) {
    return netlist.wire(block, new Net(name(suffix), width, timing), span());
  }

  /** The port of a row of signals.table, or its net where the reset logic is at the other end. */
  Net signal(String name) {
    return signal(Signal.named(name));
  }

  Net signal(Signal signal) {
    Net port = portOf(signal);
    if (!isInner(signal) && !passesRegisters(signal)) {
      return port;
    }
    Timing timing = isInner(signal) && signal.isInput() ? SharedClocks.ON_DRP : port.timing();
    String prefix = isInner(signal) ? NetlistBuilder.INNER : CHOSEN;
    return new Net(name(prefix + signal.name()), port.width(), timing);
  }

  void declare(Signal signal) {
    if (isInner(signal) || passesRegisters(signal)) {
      netlist.shared(signal(signal), span());
    }
    if (!isInner(signal)) {
      String group = signal.isForResetLogic() ? controlGroup() : dataGroup();
      addPort(group, signal.isInput(), signal.name(), portOf(signal), signal.meaning());
    }
    signals.put(signal.name(), signal(signal));
  }

  private Net portOf(Signal signal) {
    int width = signal.width(bytes(signal.direction())) * (signal.isShared() ? 1 : lanes());
    return new Net(wordName(signal.name()), width, timingOf(signal.pins().get(0)));
  }

  /** Whether the wrapper's reset logic is at the other end, and no port. */
  private boolean isInner(Signal signal) {
    return signal.isForResetLogic() && hasResetLogic();
  }

  /** Whether the register block stands between a port and all that uses it. */
  private boolean passesRegisters(Signal signal) {
    if (!hasBus()) {
      return false;
    }
    if (signal.needs().contains(Feature.LANES_IN_USE)) {
      return true;
    }
    return hasResetLogic()
        ? signal.needs().contains(Feature.RATE) && signal.isInput()
        : signal.isForResetLogic()
            && (signal.isInput() || signal.needs().contains(Feature.DRP_BUS));
  }

  /** The net of a signal or other port, if the link has it. */
  Optional<Net> find(String name) {
    return Optional.ofNullable(signals.get(name)).or(() -> findPort(name));
  }

  Optional<Net> findPort(String name) {
    return Optional.ofNullable(ports.get(name));
  }

  /** What software has written to one of the link's registers. */
  Stored stored(String register) {
    return Stored.of(netlist, link.name(), register, span());
  }

  /** Whether the port or its register says that a lane receives nothing, on the RX user clock. */
  Expr isUnused(Lane lane) {
    if (!has(Feature.LANES_IN_USE, Direction.RX)) {
      return Literal.FALSE;
    }
    return hasBus() ? rxFlag(CHOSEN + "rx_unused", lane) : isUnusedByPort(lane);
  }

  /** The port's own bit of {@link #isUnused}. */
  Expr isUnusedByPort(Lane lane) {
    return rxFlag("rx_unused", lane);
  }

  private Expr rxFlag(String suffix, Lane lane) {
    return of(
        lane, netlist.shared(new Net(name(suffix), lanes(), onUserClock(Direction.RX)), span()));
  }

  /** The test pattern that each lane checks; empty where nothing can select one. */
  Optional<Net> rxPatterns() {
    if (hasBus()) {
      Net chosen = new Net(name(CHOSEN + "rx_prbs_select"), 3 * lanes(), onUserClock(Direction.RX));
      return Optional.of(netlist.shared(chosen, span()));
    }
    return has(Feature.PRBS, Direction.RX)
        ? Optional.of(signal("rx_prbs_select"))
        : Optional.empty();
  }

  /** Declares the net that says a direction's MMCM has locked: a port without reset logic. */
  Net addClockLock(Direction direction) {
    String suffix = direction.key() + "_clock_locked";
    Net lock =
        hasResetLogic()
            ? netlist.shared(Net.asynchronous(name(NetlistBuilder.INNER + suffix), 1), span())
            : addControlPort(
                false,
                1,
                suffix,
                Timing.Free.ASYNCHRONOUS,
                link.clocks(direction).external()
                    ? "Your clocks have locked"
                    : "The MMCM has locked");
    clockLocks.put(direction, lock);
    return lock;
  }

  /** Whether a direction's user clocks are stable. Without an MMCM they always are. */
  Expr clockLocked(Direction direction) {
    Net lock = clockLocks.get(direction);
    return lock == null ? Literal.TRUE : lock;
  }

  /** The level of TXRATE or RXRATE. The reset logic delays RXRATE until its steps are ready. */
  Net rate(Direction direction) {
    Net port = signal(direction.key() + "_rate");
    return direction == Direction.RX && hasResetLogic()
        ? netlist.shared(
            new Net(name(NetlistBuilder.INNER + "rx_rate"), port.width(), port.timing()), span())
        : port;
  }

  /** A lane's bits of a net that has as many for each lane. */
  Expr of(Lane lane, Net net) {
    return net.part(lane.index(), lanes());
  }

  /** The most bytes in a word of a direction. */
  int bytes(Direction direction) {
    return Objects.requireNonNull(bytes.get(direction));
  }

  /** The most of a measure over the modes; empty where the direction is never on. */
  OptionalInt widest(Direction direction, ToIntFunction<Datapath> measure) {
    return link.modes().stream()
        .map(mode -> mode.mode().path(direction))
        .filter(Datapath::on)
        .mapToInt(measure)
        .max();
  }

  /** The mode, for ties, synchronizers and the logic on the user clocks. */
  ModeChoice mode() {
    return new ModeChoice(
        link, hasResetLogic() ? flags::isIn : modes -> Logic.isAnyOf(modeRequest("Mode"), modes));
  }

  /** The mode, for the reset logic. These paths are timed on the DRP clock. */
  ModeChoice timedMode() {
    Net active = new Net(name("mode_active"), modeWidth(), SharedClocks.ON_DRP);
    return new ModeChoice(link, modes -> Logic.isAnyOf(active, modes));
  }

  /** The flip-flops behind {@link #mode}. */
  Block modeFlags() {
    return flags.block();
  }

  /** Whether a mode has a feature while a direction is on, so that the feature's ports exist. */
  boolean has(Feature feature, Direction direction) {
    return link.modes().stream()
        .anyMatch(mode -> mode.has(feature) && mode.mode().path(direction).on());
  }

  /** Adds a port that carries the number of a mode. */
  Net addModePort(boolean input, String suffix, String meaning) {
    String numbers =
        String.join(
            ", ", link.modes().stream().map(mode -> mode.index() + " " + mode.name()).toList());
    Timing timing = input ? Timing.Free.ASYNCHRONOUS : SharedClocks.ON_DRP;
    return addControlPort(input, modeWidth(), suffix, timing, meaning + ": " + numbers);
  }

  int modeWidth() {
    return Expr.widthFor(link.modes().size());
  }

  /** The mode that the port or the register asks for. The first call adds the port. */
  Net modeRequest(String meaning) {
    Net port = ports.containsKey("mode") ? port("mode") : addModePort(true, "mode", meaning);
    return hasBus()
        ? netlist.shared(Net.asynchronous(name(CHOSEN + "mode"), port.width()), span())
        : port;
  }

  /** The wire on an output of a lane's channel. */
  Net read(Lane lane, Named pin) {
    Port port = Primitive.CHANNEL.catalog().port(pin.name()).orElseThrow();
    String name = name("lane" + lane.index() + "_" + Text.lower(pin.name()));
    Net net = new Net(name, port.width(), timingOf(port));
    if (declared.add(net)) {
      connect(lane, pin, netlist.wire(channelOutputs, net, span()));
    }
    return net;
  }

  /** Whether an output is high on every lane. */
  Expr onEveryLane(Named pin) {
    return Logic.all(link.lanes().stream().map(lane -> read(lane, pin)).toList());
  }

  /** Gives the wiring inside the wrapper for a pin of a lane's channel. */
  void connect(Lane lane, Named pin, Expr value) {
    onPins.get(lane.index()).put(pin.name(), value);
  }

  /** What {@link #connect} or {@link #read} has put on a pin. */
  Optional<Expr> connected(Lane lane, String pin) {
    return Optional.ofNullable(onPins.get(lane.index()).get(pin));
  }

  /** The declarations of the wires that {@link #read} gave out. */
  Block channelOutputs() {
    return channelOutputs;
  }

  Timing timingOf(Port pin) {
    return switch (pin.clock()) {
      case TXUSRCLK2 -> onUserClock(Direction.TX);
      case RXUSRCLK2 -> onUserClock(Direction.RX);
      case RXUSRCLK -> new Timing.On(name("rx_usrclk"));
      case DRPCLK -> SharedClocks.ON_DRP;
      case CLOCK -> Timing.Free.CLOCK;
      case SERIAL -> Timing.Free.SERIAL;
      case NONE -> Timing.Free.ASYNCHRONOUS;
    };
  }
}
