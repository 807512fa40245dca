package org.gtsmith.importer.spec;

import static org.gtsmith.drp.Attr.PCS_PCIE_EN;
import static org.gtsmith.drp.Attr.PCS_RSVD_ATTR;
import static org.gtsmith.drp.Pin.TX8B10BEN;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.Signal;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Attr;
import org.gtsmith.drp.Name;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.ActiveValues;

/** The optional groups of wrapper ports that stand for the inputs which a design drives. */
record PortGroups(Cell channel, Optional<Cell> common) {
  List<Choices.Extra> groups() {
    return Arrays.stream(Choices.Extra.values()).filter(this::isUsed).toList();
  }

  private boolean isUsed(Choices.Extra group) {
    boolean driven =
        signals(group)
            .anyMatch(
                signal ->
                    signal.pins().stream().anyMatch(pin -> pin.input() && drives(pin.name())));
    return switch (group) {
      case DRP ->
          Stream.concat(Stream.of(channel), common.stream())
              .anyMatch(cell -> cell.connected().contains("DRPEN"));
      case PIPE -> driven && channel.is(PCS_PCIE_EN);
      case POWER_DOWN -> (drives("TXPD") || drives("RXPD")) && !channel.is(PCS_PCIE_EN);
      case DISPARITY -> driven && channel.is(TX8B10BEN);
      case ALIGN_ENABLE -> driven && ReceiverKeys.detectsCommas(channel);
      case OOB_BURSTS -> driven || (drives("RXCOMINITDET") && channel.is(PCS_RSVD_ATTR));
      case MAIN_CURSOR -> driven && channel.is(Attr.TX_MAINCURSOR_SEL);
      // Other groups, or the wrapper's own logic, drive these inputs.
      case GEARBOX_SLIP, LANES_IN_USE -> false;
      case ENCODER_BYPASS -> drives("TX8B10BBYPASS") && channel.is(TX8B10BEN);
      default -> driven;
    };
  }

  private boolean drives(String pin) {
    return channel.connected().contains(pin) && ActiveValues.acts(channel, pin);
  }

  private static Stream<Signal> signals(Choices.Extra group) {
    return Signal.ALL.stream().filter(signal -> signal.needs().contains(Feature.of(group)));
  }

  /** A comment on the ports that come with a group, and that the original ties to other than 0. */
  String levels(List<Choices.Extra> groups) {
    List<String> levels =
        groups.stream()
            .filter(group -> group != Choices.Extra.POLARITY)
            .flatMap(PortGroups::signals)
            .filter(
                signal ->
                    signal.isInput() && ActiveValues.acts(channel, signal.pins().get(0).name()))
            .flatMap(
                signal ->
                    channel
                        .value(new Name(signal.pins().get(0).name()))
                        .filter(level -> level.asLong() != 0)
                        .map(level -> signal.name() + " with " + level)
                        .stream())
            .toList();
    return levels.isEmpty() ? "" : "drive " + Text.and(levels);
  }
}
