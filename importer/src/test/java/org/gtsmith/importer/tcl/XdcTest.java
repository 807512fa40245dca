package org.gtsmith.importer.tcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.gtsmith.diagnostics.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XdcTest {
  private static Xdc read(String text) {
    return Xdc.read(List.of(new Source("t.xdc", text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "create_clock -period 6.4 [get_ports clk]",
        "create_clock -period 6.4 -name other clk",
        "create_clock {clk} -add -waveform {0 3.2} -period { 6.4 }"
      })
  void aClockIsOnItsPortHoweverThatIsNamed(String command) {
    assertThat(read(command).period("clk").map(Xdc.Property::value))
        .contains(new BigDecimal("6.4"));
    assertThat(read(command).period("other")).isEmpty();
  }

  @Test
  void aLaterLineReplacesAnEarlierOne() {
    Xdc xdc =
        read(
            """
            set_property LOC GTPE2_CHANNEL_X0Y0 [get_cells lane]
            set_property PACKAGE_PIN B8 [get_ports rx]
            set_property LOC GTPE2_CHANNEL_X0Y5 [get_cells lane]
            set_property PACKAGE_PIN D11 [get_ports rx]
            """);
    assertThat(xdc.sites()).extracting(site -> site.value().position()).containsExactly("X0Y5");
    assertThat(xdc.pins()).extracting(Xdc.Property::value).containsExactly("D11");
  }

  @Test
  void aBackslashContinuesAComment() {
    Xdc xdc =
        read(
            """
            # was: \\
            set_property PACKAGE_PIN B8 [get_ports a]
            set_property PACKAGE_PIN D5 [get_ports b]
            """);
    assertThat(xdc.pins()).extracting(Xdc.Property::value).containsExactly("D5");
  }
}
