package org.gtsmith.importer.elaborate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gtsmith.diagnostics.Diagnostics;
import org.gtsmith.drp.Name;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What could change a transceiver's value is read rightly or reported. A row gives the text, the
 * values of the transceivers, and the start of the one diagnostic, if there is one.
 */
class OmissionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '^',
      textBlock =
          """
          lane #(.P(2), .P(3)) u (); -> unknown -> hdl-syntax: `u` is given the parameter `P` twice
          GTPE2_CHANNEL #(.RX_CLK25_DIV(2), .RX_CLK25_DIV(3)) u (); lane l (); -> unknown 1 -> hdl-syntax: `u` is given the parameter
          lane u (.a(1), .a(0)); -> 1 -> hdl-syntax: `u` is given the port `a` twice
          lane #(.P(2), .p(3)) u (); -> 2 -> none
          lane #(.Q(2)) u (); -> 1 -> check-skipped: this value is not used
          localparam A = 2; localparam A = 3; lane #(A) u (); -> unknown -> none
          localparam A = 2 inside {1, 2}; lane #(A) u (); -> unknown -> none
          lane #(.P(2), .p(a inside {1})) u (); -> 2 -> none
          lane #(.P(2)) `NAME (); -> 1 -> value-unknown: this use of `lane` is not understood
          wire w = 1 lane #(2) u (); -> 1 -> value-unknown: this use of `lane` is not understood
          lane u (); `SETTINGS -> 1 -> check-skipped: the macro `SETTINGS` is not defined
          localparam `RANGE A = 6; lane #(A) u (); -> unknown -> none
          localparam [W:0] A = 6; lane #(A) u (); -> unknown -> none
          lane u (); defparam u.P = 2, u.P = 3; -> 3 -> none
          lane u (); defparam top.u.P = 4; -> 4 -> none
          lane u (); if (1) begin : g defparam u.P = 5; end -> 5 -> none
          lane u (); if (0) begin : g defparam u.P = 5; end -> 1 -> none
          lane u (); if (X) begin : g defparam u.P = 5; end -> unknown -> none
          lane u (); if (1) begin : g lane u (); defparam u.P = 5; end -> 1 5 -> none
          lane u (); defparam u.P = 2; if (1) defparam u.P = 3; -> unknown -> none
          if (1) lane u (); defparam genblk1.u.P = 5; -> 1 -> value-unknown: this defparam is not followed
          lane u (); endmodule module notes; defparam top.u.P = 5; -> 1 -> value-unknown: this defparam is not followed
          for (genvar i = 0; i < N; i++) lane u (); -> 1 -> check-skipped: `u` is checked once
          lane u [N:0] (); -> 1 -> check-skipped: `u` is checked once
          if (N) lane u (); -> 1 -> check-skipped: `u` is checked once
          for (genvar i = 0; i < 5000; i++) wire w; lane u (); -> 1 -> none
          if (0) g : begin wire w; lane v (); end lane #(2) u (); -> 2 -> none
          case (1) a inside {1}: ; default: begin wire w; lane u (); end endcase -> 1 -> check-skipped: `u` is checked once
          lane u (); /* lane v (); -> 1 -> check-skipped: `/*` has no `*/`
          lane u (); (* lane v (); -> 1 -> check-skipped: `(*` has no `*)`
          lane u (); `ifdef A lane v (); -> 1 -> check-skipped: this condition has no `endif`
          lane u (); /* synthesis translate_off */ lane v (); -> 1 -> check-skipped: `translate_off` has no
          lane u (); other o (); endmodule module other; top t (); -> ^^ -> check-skipped: GTPE2_CHANNEL `c` is not checked: the modules
          """)
  void verilog(String body, String values, String diagnostic) {
    String text =
        """
        module lane #(parameter P = 1, p = 9) (input a); GTPE2_CHANNEL #(.RX_CLK25_DIV(P)) c (); endmodule
        module top; %s
        endmodule
        """;
    check(false, text.formatted(body), "RX_CLK25_DIV", values, diagnostic);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '^',
      textBlock =
          """
          begin u : entity work.lane(one) generic map (G => 2, G => 3); -> unknown -> hdl-syntax: `u` is given the parameter `G` twice
          constant k : unsigned(3 downto 0) := x"2" sla 1; begin u : entity work.lane(one) port map (k); -> unknown -> none
          component lane generic (H : integer := 0; G : integer := 4); end component; begin u : lane generic map (1, 5); -> 5 -> none
          component lane generic (G : integer := 4); end component; begin u : entity work.lane; -> 1 -> none
          component lane port (a : in unsigned(3 downto 0) := x"6"); end component; begin u : lane; -> 7 -> none
          end; package p is component lane generic (G : integer := 4); end component; end; architecture b of top is begin u : lane; -> 4 -> none
          begin u : entity work.lane(one); end; architecture two of lane is begin -> 1 -> none
          begin u : entity work.lane; end; architecture two of lane is begin c : GTPE2_CHANNEL; -> 0 -> check-skipped: `lane` has several architectures
          for all : other use entity work.lane; begin u : other generic map (G => 2); -> unknown -> value-unknown: this use of `lane`
          for all : lane use entity work.lane(one); begin u : lane generic map (G => 2); -> 2 -> none
          begin g : if (or X) = '1' generate u : entity work.lane generic map (2); end generate; -> 2 -> check-skipped: `u` is checked once
          begin b : block generic (N : integer := 2); generic map (N => 3); begin u : entity work.lane generic map (N); end block; -> unknown -> none
          """)
  void vhdl(String body, String values, String diagnostic) {
    String text =
        """
        entity lane is generic (G : integer := 1; H : integer := 0); port (a : in unsigned(3 downto 0) := x"0"); end;
        architecture one of lane is begin
          c : GTPE2_CHANNEL port map (TXDIFFCTRL => std_logic_vector(a + G));
        end;
        entity top is end;
        architecture a of top is %s
        end;
        """;
    check(true, text.formatted(body), "TXDIFFCTRL", values, diagnostic);
  }

  private static void check(boolean vhdl, String text, String name, String values, String wanted) {
    Diagnostics diagnostics = new Diagnostics();
    List<String> found =
        Circuits.read(vhdl, text, diagnostics).stream()
            .map(
                cell ->
                    cell.value(new Name(name))
                        .map(value -> String.valueOf(value.asLong()))
                        .orElse("unknown"))
            .toList();
    assertThat(String.join(" ", found)).isEqualTo(values);
    List<String> said =
        diagnostics.all().stream().map(one -> one.code().id() + ": " + one.message()).toList();
    if (wanted.equals("none")) {
      assertThat(said).isEmpty();
    } else {
      assertThat(said).singleElement().asString().startsWith(wanted);
    }
  }
}
