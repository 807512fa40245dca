package org.gtsmith.templates.verilog;

import static org.gtsmith.drp.Pin.DRPADDR;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gtsmith.diagnostics.Span;
import org.gtsmith.drp.Primitive;

/** The DRP bus of a link's channels or of a common, with its clients, the most urgent first. */
final class DrpBus {
  private static final int DATA_BITS = 16;

  /** The nets or expressions of a client. */
  record Client(
      String want,
      String grant,
      String select,
      String enable,
      String write,
      String address,
      String writeData) {}

  private final Netlist netlist;
  private final SharedControl shared;
  private final String prefix;
  private final int sites;
  private final int addressBits;
  private final Span owner;
  private final List<Client> clients = new ArrayList<>();

  /** {@code prefix} starts the names of its nets. */
  DrpBus(
      Netlist netlist,
      SharedControl shared,
      String prefix,
      int sites,
      Primitive primitive,
      Span owner) {
    this.netlist = netlist;
    this.shared = shared;
    this.prefix = prefix;
    this.sites = sites;
    this.addressBits = primitive.catalog().port(DRPADDR.name()).orElseThrow().width();
    this.owner = owner;
  }

  int addressBits() {
    return addressBits;
  }

  String readData() {
    return net("bus_read_data", DATA_BITS);
  }

  String ready() {
    return net("bus_ready", 1);
  }

  void add(Client client) {
    clients.add(client);
  }

  /**
   * Makes an instance with the usual DRP ports a client; {@code name} tells its nets from those of
   * others.
   */
  Instance join(Instance instance, String name, String address) {
    Client client =
        new Client(
            net(name + "_want", 1),
            net(name + "_grant", 1),
            net(name + "_select", sites),
            net(name + "_enable", 1),
            net(name + "_write", 1),
            address,
            net(name + "_write_data", DATA_BITS));
    add(client);
    return instance
        .port("drp_want", client.want())
        .port("drp_grant", client.grant())
        .port("drp_select", client.select())
        .port("drp_enable", client.enable())
        .port("drp_write", client.write())
        .port("drp_write_data", client.writeData())
        .port("drp_read_data", readData())
        .port("drp_ready", ready());
  }

  /**
   * Adds the user's port.
   *
   * @param bit11 what bit 11 of a channel's register 0x011 has to be
   * @param clocksRun whether the read-only registers can answer
   */
  void addUser(Block block, WrapperPort.Group group, Optional<String> bit11, String clocksRun) {
    int siteBits = Expr.widthFor(sites);
    String address = net("user_address", addressBits);
    Instance user =
        shared
            .clocked(Library.DRP_USER, prefix + "drp_user", owner)
            .parameter("SITES", sites)
            .parameter("SITE_BITS", siteBits)
            .parameter("ADDRESS_BITS", addressBits)
            .parameter("CHANNEL", bit11.isPresent() ? 1 : 0)
            .port("alarm", SharedControl.ALARM)
            .port("started", SharedControl.STARTED)
            .port("bit_11", bit11.orElse(Expr.FALSE))
            .port("clocks_run", clocksRun)
            .port(
                "enable",
                port(
                    group,
                    true,
                    1,
                    "enable",
                    "Starts an access, for one cycle of " + SharedClocks.DRP))
            .port("write", port(group, true, 1, "write", "The access is a write"))
            .port(
                "site",
                sites == 1 ? Expr.FALSE : port(group, true, siteBits, "lane", "The lane's number"))
            .port("address", port(group, true, addressBits, "address", "The register"))
            .port("write_data", port(group, true, DATA_BITS, "write_data", "The value to write"))
            .port("read_data", port(group, false, DATA_BITS, "read_data", "The value read"))
            .port("ready", port(group, false, 1, "ready", "The access is over"))
            .port("drp_address", address);
    block.add(join(user, "user", address));
  }

  void build(Block block) {
    block.add(
        shared
            .clocked(Library.DRP_BUS, prefix + "drp_bus", owner)
            .parameter("CLIENTS", clients.size())
            .parameter("SITES", sites)
            .parameter("ADDRESS_BITS", addressBits)
            .port("want", all(Client::want))
            .port("grant", all(Client::grant))
            .port("select", all(Client::select))
            .port("enable", all(Client::enable))
            .port("write", all(Client::write))
            .port("address", all(Client::address))
            .port("write_data", all(Client::writeData))
            .port("read_data", readData())
            .port("ready", ready())
            .port("site_enable", site("enable", 1))
            .port("site_write", site("write", 1))
            .port("site_address", site("address", addressBits))
            .port("site_write_data", site("write_data", DATA_BITS))
            .port("site_read_data", site("read_data", DATA_BITS))
            .port("site_ready", site("ready", 1)));
  }

  private String all(Function<Client, String> part) {
    return Expr.lowestFirst(clients.stream().map(part).toList());
  }

  private String site(String name, int width) {
    return net(Netlist.INNER + "drp_" + name, sites * width);
  }

  private String port(
      WrapperPort.Group group, boolean input, int width, String name, String meaning) {
    return netlist.port(
        new WrapperPort(group, input, width, prefix + "drp_" + name, meaning), owner);
  }

  private String net(String name, int width) {
    return netlist.net(prefix + name, width, owner);
  }
}
