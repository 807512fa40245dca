package org.gtsmith.config.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gtsmith.diagnostics.Text;

/**
 * An FPGA in a package at a speed grade.
 *
 * @param grade as in Vivado's name, without the dash: "2", "2L" or "1Q"
 */
public record Part(String device, String packageName, String grade, List<Quad> quads) {
  /** How the names of the wire-bond packages start. */
  private static final List<String> WIRE_BOND = List.of("fg", "cs", "cp", "cl");

  public Optional<Quad> quad(int bank) {
    return quads.stream().filter(quad -> quad.bank() == bank).findFirst();
  }

  public List<Quad.Channel> channels() {
    List<Quad.Channel> channels = new ArrayList<>();
    quads.forEach(quad -> channels.addAll(quad.channels()));
    return channels;
  }

  public List<Quad.RefclkInput> refclkInputs() {
    return quads.stream().flatMap(quad -> quad.inputs().stream()).toList();
  }

  /** The channel that has this package pin, in any letter case. */
  public Optional<Quad.Channel> channelWithPin(String pin) {
    String upper = Text.upper(pin);
    return channels().stream().filter(channel -> channel.pins().contains(upper)).findFirst();
  }

  /** The reference clock input that has this package pin, in any letter case. */
  public Optional<Quad.RefclkInput> refclkWithPin(String pin) {
    return refclkInputs().stream()
        .filter(input -> input.p().equalsIgnoreCase(pin) || input.n().equalsIgnoreCase(pin))
        .findFirst();
  }

  public boolean isZynq() {
    return device.contains("7z");
  }

  /** Whether it is of a kind that limits.table names. */
  boolean is(String kind) {
    return switch (kind) {
      case "all" -> true;
      case "artix" -> !isZynq();
      case "zynq" -> isZynq();
      case "wire-bond" -> WIRE_BOND.contains(packageName.substring(0, 2));
      case "0.9v" -> device.endsWith("tl");
      default -> kind.equals("-" + grade.charAt(0));
    };
  }

  /** Vivado's name for it. */
  @Override
  public String toString() {
    return device + packageName + "-" + grade;
  }
}
