package org.gtsmith.wrapper;

import static org.gtsmith.drp.Pin.DRPADDR;
import static org.gtsmith.wrapper.netlist.Literal.FALSE;
import static org.gtsmith.wrapper.netlist.Literal.TRUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.program.RxResetSteps;
import org.gtsmith.wrapper.netlist.Block;
import org.gtsmith.wrapper.netlist.Expr;
import org.gtsmith.wrapper.netlist.Literal;
import org.gtsmith.wrapper.netlist.Logic;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.Net;
import org.gtsmith.wrapper.netlist.Timing;
import org.gtsmith.wrapper.registers.RegisterMap;

/**
 * The DRP bus of a link's channels or of a common, with its clients. Links that share channels have
 * one bus, and each reaches its own lanes through a {@link #branch} of it.
 */
final class DrpBus {
  static final int DATA_BITS = 16;

  /** The nets or expressions of a client. It has its own enable, write and data for each site. */
  record Client(Expr want, Net grant, Expr enable, Expr write, Expr address, Expr writeData) {}

  /** Adds a port to the link or quad that has the bus. */
  interface PortAdder {
    Net add(boolean input, int width, String suffix, Timing timing, String meaning);
  }

  /** What a user of the bus drives and reads. */
  record UserPort(
      Expr enable, Expr write, Expr site, Expr address, Expr writeData, Expr readData, Expr ready) {
    /** From the signals by their names after {@code drp_}, for one site. */
    static UserPort of(Function<String, Expr> signal) {
      return new UserPort(
          signal.apply("enable"),
          signal.apply("write"),
          FALSE,
          signal.apply("address"),
          signal.apply("write_data"),
          signal.apply("read_data"),
          signal.apply("ready"));
    }
  }

  private final NetlistBuilder netlist;
  private final String prefix;
  private final List<Site> places;
  private final int sites;
  private final int addressBits;
  private final Span owner;
  private final Optional<DrpBus> trunk;
  private final List<Client> clients = new ArrayList<>();

  /** For each user on a branch, whether a read of its has stalled. */
  private final List<Expr> stalls = new ArrayList<>();

  /** {@code prefix} starts the names of its nets. */
  DrpBus(NetlistBuilder netlist, String prefix, List<Site> sites, Span owner) {
    this(netlist, prefix, sites, owner, Optional.empty());
  }

  private DrpBus(
      NetlistBuilder netlist, String prefix, List<Site> sites, Span owner, Optional<DrpBus> trunk) {
    this.netlist = netlist;
    this.prefix = prefix;
    this.trunk = trunk;
    this.places = sites;
    this.sites = sites.size();
    this.addressBits =
        sites.get(0).primitive().catalog().port(DRPADDR.name()).orElseThrow().width();
    this.owner = owner;
  }

  /** Some of the sites, in an order of their own. Its clients are clients of the whole bus. */
  DrpBus branch(String name, List<Site> some, Span user) {
    return new DrpBus(netlist, name, some, user, Optional.of(trunk.orElse(this)));
  }

  int addressBits() {
    return addressBits;
  }

  Net readData() {
    return trunk.orElse(this).net("bus_read_data", DATA_BITS);
  }

  Net ready() {
    return trunk.orElse(this).net("bus_ready", 1);
  }

  void add(Client client) {
    if (trunk.isEmpty()) {
      clients.add(client);
    } else {
      trunk
          .get()
          .add(
              new Client(
                  client.want(),
                  client.grant(),
                  onTrunk(client.enable()),
                  onTrunk(client.write()),
                  client.address(),
                  onTrunk(client.writeData())));
    }
  }

  /** Moves the bits for each site of a branch to that site's place on the whole bus. */
  private Expr onTrunk(Expr bits) {
    int width = bits.width() / sites;
    List<Expr> parts = new ArrayList<>();
    for (Site site : trunk.orElseThrow().places) {
      int index = places.indexOf(site);
      if (index < 0) {
        parts.add(Literal.zeros(width));
      } else if (bits instanceof Expr.Repeat same) {
        parts.add(same.value());
      } else if (bits instanceof Expr.Slice slice) {
        parts.add(slice.net().bits(slice.low() + index * width, width));
      } else {
        parts.add(((Net) bits).part(index, sites));
      }
    }
    return Expr.lowestFirst(parts);
  }

  /** Whether the user's port starts an access to a site in this cycle. */
  Expr userEnables(int site) {
    return net("user_enable", sites).bit(site);
  }

  /** Whether the user's port is reading a read-only register, which needs the RX clocks. */
  Net needsClock() {
    return net("user_needs_clock", 1);
  }

  /** Whether those clocks have stopped during such a read. */
  Net stalled() {
    return net("user_stalled", 1);
  }

  private Net anyStalled() {
    return net("bus_stalled", 1);
  }

  /** Adds the wrapper's own DRP port. */
  UserPort addPorts(PortAdder ports) {
    return new UserPort(
        port(
            ports,
            true,
            1,
            "enable",
            "Starts an access, for one cycle of " + SharedClocks.DRP.name()),
        port(ports, true, 1, "write", "The access is a write"),
        sites == 1 ? FALSE : port(ports, true, Expr.widthFor(sites), "lane", "The lane's number"),
        port(ports, true, addressBits, "address", "The register"),
        port(ports, true, DATA_BITS, "write_data", "The value to write"),
        port(ports, false, DATA_BITS, "read_data", "The value read"),
        port(ports, false, 1, "ready", "The access is over"));
  }

  /**
   * Adds the client that serves the user's port, the register block, or both.
   *
   * @param resetBit for a channel with reset logic, the level that {@link RxResetSteps} leave their
   *     bit at
   * @param clocksRun whether the read-only registers can answer
   */
  void addUser(Block block, Optional<UserPort> own, Optional<Expr> resetBit, Expr clocksRun) {
    UserPort port =
        netlist
            .registers()
            .map(file -> window(block, file, own, clocksRun))
            .orElseGet(own::orElseThrow);
    addUser(block, port, resetBit, clocksRun);
  }

  /** The same for a port alone, whether or not there is a register block. */
  void addUser(Block block, UserPort port, Optional<Expr> resetBit, Expr clocksRun) {
    trunk.ifPresent(whole -> whole.stalls.add(stalled()));
    ModuleInstance user =
        netlist
            .clocked(RtlModule.DRP_USER, prefix + "drp_user", owner)
            .parameter("SITES", sites)
            .parameter("SITE_BITS", Expr.widthFor(sites))
            .parameter("ADDRESS_BITS", addressBits)
            .parameter("CHANNEL", resetBit.isPresent() ? 1 : 0)
            .port("tick", SharedControl.TICK)
            .port("alarm", SharedControl.ALARM)
            .port("started", netlist.hasResetLogic() ? SharedControl.STARTED : TRUE)
            .port("bit_11", resetBit.orElse(FALSE))
            .port("clocks_run", clocksRun)
            .port("needs_clock", needsClock())
            .port("stalled", stalled())
            .port("bus_stalled", trunk.map(DrpBus::anyStalled).orElseGet(this::stalled))
            .port("enable", port.enable())
            .port("write", port.write())
            .port("site", port.site())
            .port("address", port.address())
            .port("write_data", port.writeData())
            .port("read_data", port.readData())
            .port("ready", port.ready())
            .port("drp_want", net("user_want", 1))
            .port("drp_grant", net("user_grant", 1))
            .port("drp_enable", net("user_enable", sites))
            .port("drp_write", net("user_write", 1))
            .port("drp_address", net("user_address", addressBits))
            .port("drp_write_data", net("user_write_data", DATA_BITS))
            .port("drp_read_data", readData())
            .port("drp_ready", ready());
    block.add(user);
    add(
        new Client(
            net("user_want", 1),
            net("user_grant", 1),
            net("user_enable", sites),
            net("user_write", 1).repeated(sites),
            net("user_address", addressBits),
            net("user_write_data", DATA_BITS).repeated(sites)));
  }

  /**
   * Puts the sites on the register block's bus, and gives the port that serves it and {@code own}.
   */
  private UserPort window(Block block, RegisterFile file, Optional<UserPort> own, Expr clocksRun) {
    int siteBits = Expr.widthFor(sites);
    UserPort shared =
        new UserPort(
            net("window_enable", 1),
            net("window_write", 1),
            net("window_site", siteBits),
            net("window_address", addressBits),
            net("window_write_data", DATA_BITS),
            net("window_read_data", DATA_BITS),
            net("window_ready", 1));
    RegisterFile.Window window =
        new RegisterFile.Window(
            net("window_selected", 1),
            net("window_done", 1),
            net("window_failed", 1),
            net("window_word", RegisterFile.WORD_BITS));
    file.add(window);
    block.add(
        netlist
            .clocked(RtlModule.DRP_WINDOW, prefix + "drp_window", owner)
            .parameter("BUS_ADDRESS_BITS", file.addressBits())
            .parameter(
                "FIRST_PAGE",
                Objects.requireNonNull(file.pages().get(places.get(0))) / RegisterMap.PAGE_BYTES)
            .parameter("SITES", sites)
            .parameter("SITE_BITS", siteBits)
            .parameter("ADDRESS_BITS", addressBits)
            .port("bus_access", RegisterFile.ACCESS)
            .port("bus_write", RegisterFile.WRITE)
            .port("bus_address", file.address())
            .port("bus_write_data", RegisterFile.WRITE_DATA)
            .port("selected", window.selected())
            .port("done", window.done())
            .port("failed", window.failed())
            .port("bus_read_data", window.readData())
            .port("may_read_status", clocksRun)
            .port("port_enable", own.map(UserPort::enable).orElse(FALSE))
            .port("port_write", own.map(UserPort::write).orElse(FALSE))
            .port("port_site", own.map(UserPort::site).orElse(Literal.zeros(siteBits)))
            .port("port_address", own.map(UserPort::address).orElse(Literal.zeros(addressBits)))
            .port("port_write_data", own.map(UserPort::writeData).orElse(Literal.zeros(DATA_BITS)))
            .port("port_ready", own.map(UserPort::ready))
            .port("enable", shared.enable())
            .port("write", shared.write())
            .port("site", shared.site())
            .port("address", shared.address())
            .port("write_data", shared.writeData())
            .port("read_data", shared.readData())
            .port("ready", shared.ready())
            .port("site_asked", Logic.anyBit(net("user_enable", sites)))
            .port("site_answers", ready()));
    own.ifPresent(port -> block.assign(port.readData(), shared.readData()));
    return shared;
  }

  /** Joins the clients to the nets of the sites, which have the prefix of this bus. */
  void build(Block block) {
    build(block, this::site);
  }

  /** {@code site} gives the nets of the sites by their names after {@code drp_}. */
  void build(Block block, Function<String, Expr> site) {
    if (!stalls.isEmpty()) {
      block.assign(anyStalled(), Logic.any(stalls));
    }
    block.add(
        netlist
            .clocked(RtlModule.DRP_BUS, prefix + "drp_bus", owner)
            .parameter("CLIENTS", clients.size())
            .parameter("SITES", sites)
            .parameter("ADDRESS_BITS", addressBits)
            .port("want", all(Client::want))
            .port("grant", all(Client::grant))
            .port("enable", all(Client::enable))
            .port("write", all(Client::write))
            .port("address", all(Client::address))
            .port("write_data", all(Client::writeData))
            .port("read_data", readData())
            .port("ready", ready())
            .port("site_enable", site.apply("enable"))
            .port("site_write", site.apply("write"))
            .port("site_address", site.apply("address"))
            .port("site_write_data", site.apply("write_data"))
            .port("site_read_data", site.apply("read_data"))
            .port("site_ready", site.apply("ready")));
  }

  private Expr all(Function<Client, Expr> part) {
    return Expr.lowestFirst(clients.stream().map(part).toList());
  }

  private Net site(String name) {
    int width = name.equals("address") ? addressBits : name.endsWith("data") ? DATA_BITS : 1;
    return net(NetlistBuilder.INNER + "drp_" + name, sites * width);
  }

  private static Net port(PortAdder ports, boolean input, int width, String name, String meaning) {
    return ports.add(input, width, "drp_" + name, SharedClocks.ON_DRP, meaning);
  }

  private Net net(String name, int width) {
    return netlist.control(prefix + name, width, owner);
  }
}
