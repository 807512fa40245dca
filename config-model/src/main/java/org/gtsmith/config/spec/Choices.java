package org.gtsmith.config.spec;

import org.gtsmith.diagnostics.Text;
import org.gtsmith.drp.Pll;

/** The keys' fixed choices. Each constant's {@code toString} is its spelling in a spec. */
public final class Choices {
  private Choices() {}

  private static String word(Enum<?> constant) {
    return Text.lower(constant.name()).replace('_', '-');
  }

  /** The code on the line. */
  public enum Encoding {
    NONE("none", "none"),
    CODE_8B10B("8b10b", "8B/10B"),
    CODE_64B66B("64b66b", "64B/66B"),
    CODE_64B67B("64b67b", "64B/67B");

    private final String spelling;
    private final String title;

    Encoding(String spelling, String title) {
      this.spelling = spelling;
      this.title = title;
    }

    /** As UG482 spells it. */
    public String title() {
      return title;
    }

    public boolean usesGearbox() {
      return this == CODE_64B66B || this == CODE_64B67B;
    }

    @Override
    public String toString() {
      return spelling;
    }
  }

  /** Where the data is encoded and decoded. */
  public enum Coder {
    TRANSCEIVER,
    FABRIC
  }

  public enum PllChoice {
    AUTO,
    PLL0,
    PLL1;

    public boolean allows(Pll pll) {
      return this == AUTO || name().equals(pll.name());
    }
  }

  /** What the TX user clocks are made from. */
  public enum TxClock {
    AUTO,
    PLL,
    REFCLK,
    HALF_REFCLK;

    @Override
    public String toString() {
      return word(this);
    }
  }

  /** Which inputs control the driver (UG482 table 3-29). */
  public enum Drive {
    DIRECT,
    PIPE
  }

  /** What the RX user clocks are made from. */
  public enum RxClock {
    AUTO,
    RECOVERED,
    TX,
    REFCLK
  }

  public enum Slide {
    OFF,
    PCS,
    PMA,
    AUTO;

    /** Whether the fabric does the sliding, through RXSLIDE. */
    public boolean manual() {
      return this == PCS || this == PMA;
    }
  }

  /** Whether an adaptive loop of the receiver runs or is frozen. */
  public enum Loop {
    TRACK,
    HOLD
  }

  /** The paths of UG482 figure 2-22, with their levels of LOOPBACK. */
  public enum Loopback {
    OFF(0b000),
    NEAR_PCS(0b001),
    NEAR_PMA(0b010),
    FAR_PMA(0b100),
    FAR_PCS(0b110);

    private final int level;

    Loopback(int level) {
      this.level = level;
    }

    public int level() {
      return level;
    }

    @Override
    public String toString() {
      return word(this);
    }
  }

  /** Who instantiates the GTPE2_COMMON of a shared quad. */
  public enum Owner {
    OURS,
    THEIRS
  }

  /** The tools that will place and route the design. */
  public enum Toolchain {
    VIVADO,
    NEXTPNR
  }

  /** The bus of the register block. */
  public enum Bus {
    AXI4_LITE,
    WISHBONE;

    @Override
    public String toString() {
      return Text.lower(name()).replace('_', '-');
    }
  }

  /** Groups of wrapper ports that a link has only when it asks for them. */
  public enum Extra {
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

    @Override
    public String toString() {
      return Text.lower(name());
    }
  }

  /** Where a reference clock enters. */
  public enum RefclkSource {
    PINS,
    FABRIC
  }

  /** Who makes a direction's user clocks. */
  public enum ClockMaker {
    WRAPPER,
    EXTERNAL
  }
}
