package org.gtsmith.compiler.resolve;

import static org.gtsmith.drp.Attr.CLK_CORRECT_USE;
import static org.gtsmith.drp.Attr.PCS_RSVD_ATTR;
import static org.gtsmith.drp.Attr.RXOOB_CLK_CFG;
import static org.gtsmith.drp.Attr.TX_DRIVE_MODE;
import static org.gtsmith.drp.Pin.RXCOMMADETEN;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.gtsmith.config.spec.Choices;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.config.spec.LinkKeys;
import org.gtsmith.config.spec.Mode;
import org.gtsmith.drp.Direction;

/** What a lane does in a mode. signals.table says which ports each feature brings. */
public enum Feature {
  TX,
  RX,
  TX_8B10B,
  RX_8B10B,
  /** TX takes raw 10-bit symbols. */
  TX_RAW,
  TX_GEARBOX,
  RX_GEARBOX,
  TX_BUFFER,
  RX_BUFFER,
  TX_BYPASS,
  RX_BYPASS,
  /** The lane's TXOUTCLK feeds the link's user clocks. */
  TX_OUTCLK,
  RX_OUTCLK,
  SEVERAL_LANES,
  COMMA,
  SLIDE,
  CORRECTION,
  BONDING,
  BOND_SLAVE,
  OOB,
  /** The detector of electrical idle has a clock from the fabric. */
  OOB_CLOCK,
  RATE,
  /** The PIPE inputs control the driver. */
  PIPE_DRIVE,
  /** Something needs the DRP: the RX reset steps, modes, the register block or the user. */
  DRP_BUS,
  /** The wrapper has no reset logic, so the user's logic must do the DRP steps around a reset. */
  OWN_RESETS,
  // The rest are the groups that `ports` asks for.
  ALIGN_ENABLE,
  BOND_ENABLE,
  CDR_HOLD,
  COMPONENT_RESETS,
  DISPARITY,
  DRIVER,
  DRP,
  ELECTRICAL_IDLE,
  ENCODER_BYPASS,
  EQUALIZER,
  EYE_TRIGGER,
  GEARBOX_SLIP,
  INHIBIT,
  LANES_IN_USE,
  LATENCY_TRIES,
  LOOPBACK,
  MAIN_CURSOR,
  MONITOR,
  OFFSET_HOLD,
  OOB_BURSTS,
  OOB_RESET,
  PHASE_INTERPOLATOR,
  PIPE,
  POLARITY,
  POWER_DOWN,
  PRBS,
  RECOVERED_CLOCK,
  SYNC_RESETS;

  /** The feature that a group of `ports` switches on. */
  public static Feature of(Choices.Extra group) {
    return valueOf(group.name());
  }

  /** Takes a TX feature, and gives the matching one for a direction. */
  public Feature in(Direction direction) {
    return valueOf(name().replace("TX", direction.name()));
  }

  static Set<Feature> of(LaneContext lane, Settings values) {
    Mode mode = lane.mode();
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    BiConsumer<Feature, Boolean> add =
        (feature, present) -> {
          if (present) {
            features.add(feature);
          }
        };
    mode.get(LinkKeys.PORTS).value().forEach(extra -> features.add(of(extra)));
    for (Datapath path : mode.running()) {
      Direction direction = path.direction();
      features.add(TX.in(direction));
      features.add((path.bypassed() ? TX_BYPASS : TX_BUFFER).in(direction));
      add.accept(TX_8B10B.in(direction), path.uses8b10b());
      add.accept(TX_GEARBOX.in(direction), path.coding().value().usesGearbox());
      add.accept(TX_OUTCLK.in(direction), lane.givesOutclk(direction));
    }
    add.accept(TX_RAW, mode.tx().on() && mode.tx().rawTenBit());
    add.accept(ELECTRICAL_IDLE, features.contains(PIPE));
    // Bits 8 and 9 of a symbol that bypasses the encoder go through the disparity inputs.
    add.accept(DISPARITY, features.contains(ENCODER_BYPASS));
    add.accept(PIPE_DRIVE, values.value(TX_DRIVE_MODE).toString().equals("PIPE"));
    add.accept(OWN_RESETS, !lane.resetLogic());
    add.accept(SEVERAL_LANES, lane.laneCount() > 1);
    add.accept(RATE, !mode.portRates().isEmpty());
    add.accept(
        DRP_BUS,
        features.contains(DRP)
            || lane.drpFromOutside()
            || lane.link().link().modes().size() > 1
            || mode.rx().needsResetSteps());
    if (mode.rx().on()) {
      boolean oob = (values.value(PCS_RSVD_ATTR).asLong() & PowerValues.OOB_POWER) != 0;
      add.accept(COMMA, values.value(RXCOMMADETEN).asLong() != 0);
      add.accept(SLIDE, mode.slide().manual());
      add.accept(CORRECTION, values.value(CLK_CORRECT_USE).asLong() != 0);
      add.accept(BONDING, lane.bonding().isPresent());
      add.accept(
          BOND_SLAVE,
          lane.bonding().filter(chain -> chain.master() != lane.lane().index()).isPresent());
      add.accept(OOB, oob);
      add.accept(OOB_CLOCK, oob && values.value(RXOOB_CLK_CFG).toString().equals("FABRIC"));
    }
    return features;
  }
}
