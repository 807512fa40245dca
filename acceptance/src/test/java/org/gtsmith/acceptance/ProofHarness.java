package org.gtsmith.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Primitive;
import org.gtsmith.testing.Disk;
import org.gtsmith.wrapper.Wrapper;

/**
 * The top module of a proof: the wrapper {@code t} of one link {@code l}, among the parts in the
 * folder {@code proofs}. The primitives have been cut out of the wrapper, so their pins are ports.
 * A second link, {@code o}, may send on the lanes of {@code l}.
 *
 * <p>A part's ports are wired by name. Capitals are a pin of its primitive, {@code lane_x} is its
 * lane's bit of {@code lanes_x}, {@code site_x} is for its site alone, and any other is one net.
 */
final class ProofHarness {
  /** The wrapper's inner nets that the claims speak of. */
  static final List<String> INNER_NETS =
      List.of(
          "control_tick",
          "control_alarm",
          "l_mode_changing",
          "l_mode_holds_rx",
          "l_user_stalled",
          "l_rx_alive",
          "o_mode_changing",
          "o_mode_holds_tx",
          "q216_pll0_ready");

  /** Nets that only some designs drive. In the others they are low. */
  private static final Pattern OPTIONAL =
      Pattern.compile("l_mode_\\w+|o_mode_holds_tx|l_drp_\\w+|l_user_stalled|mmcm_unfit");

  private static final Pattern PORTS =
      Pattern.compile(
          "(input|output) +(?:wire|reg) +(\\[[^]]+] +)?((?:\\w+(?: = [\\w']+)?(?:, )?)+)");

  private final Design design;
  private final LinkDesign link;
  private final Optional<LinkDesign> sender;
  private final String wrapper;
  private final Map<String, String> ranges = new TreeMap<>();
  private final Set<String> driven = new HashSet<>();
  private final Map<String, String> wrapperPorts = new TreeMap<>();
  private final List<String> body = new ArrayList<>();
  private final List<String> verdicts = new ArrayList<>();

  private ProofHarness(Design design, String wrapper) {
    this.design = design;
    this.link = design.links().get(0);
    this.sender = design.links().stream().skip(1).findFirst();
    this.wrapper = wrapper;
  }

  /** {@code recovery} has the parameters of that part. */
  static String of(Design design, String wrapper, Proof.Setting setting, String recovery) {
    return new ProofHarness(design, wrapper).text(setting, recovery);
  }

  private String text(Proof.Setting setting, String recovery) {
    int lanes = link.lanes().size();
    boolean bypass = link.has(Feature.RX_BYPASS);
    boolean betweenEdges = bypass && setting == Proof.Setting.FREE_TIMER;
    part("clock", ".BETWEEN_EDGES(" + (betweenEdges ? 1 : 0) + ")", "", 0);
    part("health", "", "", 0);
    part("service", "", "", 0);
    part(sender.isPresent() ? "shared_recovery" : "recovery", ".LANES(LANES), " + recovery, "", 0);
    part(
        "user",
        ".LANES(LANES), .MODES(%d), .HAS_DRP(%d), .ONLY_RX(%d)"
            .formatted(
                link.modes().size(), link.has(Feature.DRP) ? 1 : 0, sender.isPresent() ? 1 : 0),
        "",
        0);
    if (sender.isPresent()) {
      part("sender", ".LANES(LANES)", "", 0);
    } else {
      assign("requests_rest", "healthy");
    }
    // 660 ns are 16.5 cycles of the slowest clock; one is kept for a synchronizer that settles
    // late.
    // The window is scaled with the timer.
    int window = setting == Proof.Setting.FREE_TIMER ? 15 : 4;
    Function<ModeDesign, SiteConfig> common = mode -> mode.common(link.lanes().get(0).quad());
    List<String> ties = new ArrayList<>(List.of(ties(common)));
    part("pll", "", cell(common), 0);
    drp(common, ".CHANNEL(0)", -1);
    for (int lane = 0; lane < lanes; lane++) {
      int index = lane;
      Function<ModeDesign, SiteConfig> channel = mode -> mode.channels().get(index).config();
      ties.add(ties(channel));
      drp(channel, ".LANE(" + lane + ")", lane);
      part("tx", "", cell(channel), lane);
      part(
          "rx",
          ".WINDOW(%d), .HAS_RATE(%d)".formatted(window, link.has(Feature.RATE) ? 1 : 0),
          cell(channel),
          lane);
      if (link.has(Feature.TX_BYPASS)) {
        part("tx_phase", ".LANES(LANES), .LANE(" + lane + ")", cell(channel), lane);
      }
      if (bypass && lane == link.rxClocks().master()) {
        part("rx_phase", "", cell(channel), lane);
      }
    }
    matches("\\) (t_\\w+_mmcm0) \\(", wrapper).forEach(mmcm -> part("mmcm", "", mmcm.group(1), 0));
    assign("ties_right", String.join(" && ", ties));
    assign("twenty_bits", byMode(link, mode -> mode.mode().rx().internalWidth() == 20 ? "1" : "0"));
    assign("blind", design.spec().resetLogic().orElseThrow().refclkInFabric() ? "0" : "1");
    wireWrapper();
    assertThat(ranges.keySet())
        .allMatch(net -> driven.contains(net) || OPTIONAL.matcher(net).matches());
    return "module proof (output wire [12:0] broken);\nlocalparam LANES = "
        + lanes
        + ";\n"
        + lines(ranges, "wire %2$s%1$s;", "\n")
        + "\n"
        + String.join("\n", body)
        + "\nt dut (\n"
        + lines(wrapperPorts, ".%s(%s)", ",\n")
        + ");\nassign broken = "
        + String.join(" | ", verdicts)
        + ";\nendmodule\n";
  }

  private void wireWrapper() {
    for (MatchResult port : matches("(?m)^ +(input|output) +wire +(?:\\S+] +)?(\\w+)", wrapper)) {
      if (ranges.containsKey(port.group(2))) {
        wrapperPorts.put(port.group(2), port.group(2));
        driven.add(port.group(2));
      } else if (port.group(1).equals("input")) {
        wrapperPorts.put(port.group(2), port.group(2).equals("t_r_p") ? "refclk" : "0");
      }
    }
    for (String net : INNER_NETS) {
      if (ranges.containsKey(net) && wrapper.contains(" " + net + ";")) {
        wrapperPorts.put(net, net);
        driven.add(net);
      }
    }
  }

  /** {@code lane} is -1 for the common. */
  private void drp(Function<ModeDesign, SiteConfig> site, String parameters, int lane) {
    List<Integer> addresses =
        site.apply(link.initial()).catalog().addresses().stream()
            .filter(
                address ->
                    (lane >= 0 && address == 0x011)
                        || design.links().stream()
                                .flatMap(each -> each.modes().stream())
                                .map(mode -> register(site.apply(mode), address))
                                .distinct()
                                .count()
                            > 1)
            .toList();
    Function<ModeDesign, String> bit =
        mode ->
            "("
                + watched(addresses, address -> register(site.apply(mode), address))
                + " >> watched_bit & 1)";
    declare(cell(site) + "_watched_address", "[8:0] ");
    assign(cell(site) + "_watched_address", watched(addresses, address -> address));
    assign(
        cell(site) + "_address_known",
        addresses.stream()
            .map(address -> " || " + cell(site) + "_DRPADDR == " + address)
            .collect(Collectors.joining("", "0", "")));
    String differs =
        design.links().stream()
            .flatMap(each -> each.modes().stream())
            .map(mode -> bit.apply(mode) + " != " + bit.apply(link.initial()))
            .collect(Collectors.joining(" || "));
    IntUnaryOperator txBits =
        address ->
            site.apply(link.initial()).catalog().attributesAt(address).stream()
                .filter(field -> field.name().startsWith("TX"))
                .mapToInt(field -> field.maskAt(address))
                .sum();
    String senders = watched(addresses, txBits) + " >> watched_bit & 1";
    // A mode writes listed bits as it knows them. Without modes, any bit may start as anything.
    IntUnaryOperator known =
        link.modes().size() > 1 ? site.apply(link.initial()).catalog()::listedBits : address -> 0;
    assign(cell(site) + "_bit_known", "(" + watched(addresses, known) + " >> watched_bit & 1)");
    assign(cell(site) + "_bit_varies", differs);
    BinaryOperator<String> either =
        (ofSender, usual) ->
            sender.isPresent() ? "(" + senders + ") ? " + ofSender + " : " + usual : usual;
    assign(
        cell(site) + "_bit_in_mode",
        either.apply(byMode(sender.orElse(link), bit), byMode(link, bit)));
    assign(cell(site) + "_changing", either.apply("o_mode_changing", "l_mode_changing"));
    assign(cell(site) + "_held", either.apply("&lanes_tx_held", "all_held"));
    part("drp", parameters, cell(site), lane);
  }

  /** A value of the register that the prover has picked; that of 0xFF where it picks none. */
  private static String watched(List<Integer> addresses, IntUnaryOperator value) {
    assertThat(addresses).hasSizeLessThan(16);
    return IntStream.range(0, addresses.size())
        .mapToObj(
            index ->
                "watched_register == "
                    + index
                    + " ? "
                    + value.applyAsInt(addresses.get(index))
                    + " : ")
        .collect(Collectors.joining("", "(", "'hFF)"));
  }

  private static int register(SiteConfig config, int address) {
    return config.state().registers().read(address);
  }

  /** Whether a site's tied inputs are those of the mode that the wrapper shows. */
  private String ties(Function<ModeDesign, SiteConfig> site) {
    Predicate<Port> senders = tie -> sender.isPresent() && tie.name().startsWith("TX");
    return ties(link, site, senders.negate())
        + sender.map(other -> " && " + ties(other, site, senders)).orElse("");
  }

  private String ties(
      LinkDesign owner, Function<ModeDesign, SiteConfig> site, Predicate<Port> own) {
    return byMode(
        owner,
        mode ->
            site.apply(mode).ties().stream()
                .filter(own)
                .map(
                    tie ->
                        " && "
                            + pin(cell(site), tie.name(), range(tie))
                            + " == "
                            + site.apply(mode).value(tie.name()).verilog())
                .collect(Collectors.joining("", "1", "")));
  }

  private static String range(Port port) {
    return "[" + (port.width() - 1) + ":0] ";
  }

  private static String byMode(LinkDesign owner, Function<ModeDesign, String> value) {
    return owner.modes().stream()
        .map(
            mode ->
                owner.name()
                    + "_mode_active == "
                    + mode.index()
                    + " ? "
                    + value.apply(mode)
                    + " : ")
        .collect(Collectors.joining("", "(", "1'b0)"));
  }

  private void part(String name, String parameters, String cell, int lane) {
    String source = Disk.read(Proof.FILES.resolve(name + ".v")).replaceAll("//.*", "");
    List<String> connections = new ArrayList<>();
    for (MatchResult ports : PORTS.matcher(source).results().toList()) {
      String range = ports.group(2) == null ? "" : ports.group(2);
      for (MatchResult port : matches("(\\w+)( = [\\w']+)?", ports.group(3))) {
        String net = net(port.group(1), range, cell, lane);
        connections.add("." + port.group(1) + "(" + net + ")");
        if (ports.group(1).equals("output")) {
          driven.add(net.replaceAll("\\[.*", ""));
        }
      }
    }
    body.add(
        "proof_%s #(%s) part%d (%s);"
            .formatted(name, parameters, body.size(), String.join(", ", connections)));
  }

  private String net(String port, String range, String cell, int lane) {
    if (Character.isUpperCase(port.charAt(0))) {
      boolean absent = lane < 0 && Primitive.COMMON.catalog().port(port).isEmpty();
      return absent ? "1'b0" : pin(cell, port, range);
    }
    if (port.startsWith("lane_")) {
      return lane < 0
          ? ""
          : declare(port.replace("lane_", "lanes_"), "[LANES-1:0] ") + "[" + lane + "]";
    }
    if (port.equals("broken")) {
      verdicts.add(declare("broken" + body.size(), range));
      return "broken" + body.size();
    }
    return declare(port.replace("site_", cell + "_"), range);
  }

  private String pin(String cell, String pin, String range) {
    String net = declare(cell + "_" + pin, range);
    wrapperPorts.put(net, net);
    driven.add(net);
    return net;
  }

  private void assign(String net, String value) {
    driven.add(declare(net, ""));
    body.add("assign " + net + " = " + value + ";");
  }

  private String declare(String net, String range) {
    ranges.putIfAbsent(net, range);
    return net;
  }

  private String cell(Function<ModeDesign, SiteConfig> site) {
    return Wrapper.cell(design, site.apply(link.initial()).site());
  }

  private static List<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static String lines(Map<String, String> entries, String format, String between) {
    return entries.entrySet().stream()
        .map(entry -> format.formatted(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining(between));
  }
}
