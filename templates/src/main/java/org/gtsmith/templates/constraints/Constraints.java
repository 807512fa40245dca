package org.gtsmith.templates.constraints;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.compiler.Design;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.templates.Layout;
import org.gtsmith.templates.Outputs;
import org.gtsmith.wrapper.RtlModule;
import org.gtsmith.wrapper.Wrapper;
import org.gtsmith.wrapper.netlist.ClockSource;
import org.gtsmith.wrapper.netlist.ModuleInstance;
import org.gtsmith.wrapper.netlist.ModulePort;
import org.gtsmith.wrapper.netlist.Net;

/**
 * What the XDC and the UCF say, read from the wrapper. Cells and nets are named after their sites,
 * so a search through the whole hierarchy finds each once, whether or not it has been flattened.
 */
public record Constraints(
    String banner,
    String device,
    boolean inIse,
    List<Place> places,
    List<Pad> pads,
    List<Clock> clocks,
    List<Crossing> crossings) {

  /** A word that is handed over has two cycles to arrive. These are two of a clock of 500 MHz. */
  private static final String HANDOVER_NS = "4.000";

  /** A cell on its site. */
  public record Place(String cell, String site) {
    public String query() {
      return "get_cells " + anywhere(cell);
    }
  }

  /** A port, or one bit of it, on its package pin. */
  public record Pad(String port, String pin) {
    /** As ISE spells it. */
    public String ucfPort() {
      return port.replace('[', '<').replace(']', '>');
    }

    /** Tcl would run what stands in brackets, so an index needs braces. */
    public String query() {
      return "get_ports " + (port.contains("[") ? "{" + port + "}" : port);
    }

    static Pad of(ModulePort.Pad pad) {
      return new Pad(pad.name(), pad.pin());
    }
  }

  /**
   * A clock.
   *
   * @param xdc the command that declares it
   * @param queries those in that command
   * @param ucfGroup the start of the UCF line that gathers what it drives
   */
  public record Clock(
      String name,
      String period,
      String remark,
      boolean generated,
      String xdc,
      List<String> queries,
      String ucfGroup) {}

  /**
   * Paths between two clocks.
   *
   * @param xdc the start of the command that takes them out of the usual timing
   * @param query finds the pins at that end
   */
  public record Crossing(String xdc, String query, String ucf) {}

  public static Constraints of(Design design, Wrapper wrapper) {
    List<Place> places = new ArrayList<>();
    for (ModuleInstance instance : wrapper.netlist().instances()) {
      instance.site().ifPresent(site -> places.add(new Place(instance.name(), site.toString())));
    }
    List<Crossing> crossings = new ArrayList<>();
    for (RtlModule module : wrapper.library()) {
      module
          .crossing()
          .ifPresent(
              at ->
                  crossings.add(
                      flipFlops(
                          design.name() + "_" + at.cell(),
                          at.pin(),
                          module == RtlModule.HELD_BIT)));
    }
    for (ModuleInstance instance : wrapper.netlist().instances()) {
      if (instance.module().equals("BUFGCTRL")) {
        crossings.add(select(instance.name(), "S0"));
        crossings.add(select(instance.name(), "S1"));
      }
    }
    String device = design.part().device();
    return new Constraints(
        Outputs.banner(design),
        design.part().toString(),
        device.contains("7a100t") || device.contains("7a200t"),
        places,
        wrapper.pads().stream().map(Pad::of).toList(),
        wrapper.clocks().stream().map(Constraints::clock).toList(),
        crossings);
  }

  /** The XDC, in the form that the design's toolchain reads. */
  public String xdc(Design design, Wrapper wrapper) {
    return design.spec().forNextpnr()
        ? Layout.render("constraints/nextpnr", NextpnrConstraints.of(design, wrapper, this))
        : Layout.render("constraints/xdc", this);
  }

  public boolean hasCrossings() {
    return !crossings.isEmpty();
  }

  /** Every flip-flop of one name. Paths start at a clock pin, and end at any other. */
  private static Crossing flipFlops(String cell, String pin, boolean limited) {
    String end = pin.equals("C") ? "from" : "to";
    return new Crossing(
        (limited ? "set_max_delay " + HANDOVER_NS + " -datapath_only -" : "set_false_path -") + end,
        query(new ClockSource.CellPin(cell, pin)),
        ("INST \"*/" + cell + "\" TNM = \"" + cell + "\";\n")
            + ("TIMESPEC \"TS_" + cell + "\" = " + Text.upper(end) + " \"" + cell + "\" ")
            + (limited ? "TO FFS " + HANDOVER_NS + " ns DATAPATHONLY;" : "TIG;"));
  }

  /** A late select only delays the switch, as the vendor's own cores take it. */
  private static Crossing select(String cell, String pin) {
    return new Crossing(
        "set_false_path -to",
        query(new ClockSource.CellPin(cell, pin)),
        "PIN \"*" + cell + "." + pin + "\" TIG;");
  }

  private static Clock clock(ClockSource source) {
    if (source instanceof ClockSource.AtPort at) {
      Pad pad = Pad.of(at.pad());
      return primary(at, "", pad.query(), "NET \"" + pad.ucfPort() + "\" TNM_NET");
    }
    if (source instanceof ClockSource.AtPin at) {
      return primary(at, at.remark(), query(at.at()), group(at.at(), at.net()));
    }
    ClockSource.Generated made = (ClockSource.Generated) source;
    BigInteger times = made.ratio().getNumerator();
    String xdc =
        "create_generated_clock -name "
            + made.name()
            + (times.equals(BigInteger.ONE) ? "" : " -multiply_by " + times)
            + (" -divide_by " + made.ratio().getDenominator())
            + (" -source [" + query(made.from()) + "] [" + query(made.at()) + "]");
    return new Clock(
        made.name(),
        made.frequency().periodNs(),
        made.frequency() + made.remark(),
        true,
        xdc,
        List.of(query(made.from()), query(made.at())),
        group(made.at(), made.net()));
  }

  private static Clock primary(ClockSource source, String remark, String query, String ucfGroup) {
    String period = source.frequency().periodNs();
    String xdc = "create_clock -name " + source.name() + " -period " + period + " [" + query + "]";
    return new Clock(
        source.name(), period, source.frequency() + remark, false, xdc, List.of(query), ucfGroup);
  }

  private static String group(ClockSource.CellPin pin, Optional<Net> net) {
    return net.map(known -> "NET \"*" + known.name() + "\" TNM_NET")
        .orElse("PIN \"*" + pin.cell() + "." + pin.pin() + "\" TNM");
  }

  private static String query(ClockSource.CellPin pin) {
    return "get_pins " + anywhere(pin.cell() + "/" + pin.pin());
  }

  /**
   * In a flattened netlist a cell's own name starts with its parents', so a plain name misses it.
   */
  private static String anywhere(String name) {
    return "-hierarchical -filter {NAME =~ */" + name + " || NAME == " + name + "}";
  }
}
