package org.gtsmith.importer.elaborate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which people and tools write a value. {@code @} stands for the instance. */
class FormsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '^',
      textBlock =
          """
          localparam V = 2 + 3 * 4 - (1 << 2); @ -> 10
          localparam [4:0] V = {2'b01, {3{1'b1}}}; @ -> 15
          localparam W = 8 'h 5_A; localparam V = W[6 -: 3]; @ -> 5
          parameter M = "GTP"; localparam V = M == "GTX" ? 1 : M == "GTP" ? 2 : 3; @ -> 2
          localparam int unsigned V = $clog2(100); (* keep = "*) yes" *) @ -> 7
          `define TWICE(x) (2 * (x)) ¶ localparam V = `TWICE(`TWICE(3)); @ -> 12
          `ifdef NO ¶ `define A 1 ¶ `elsif SYNTHESIS ¶ `define A 2 ¶ `else ¶ `define A 3 ¶ `endif ¶ localparam V = `A; @ -> 2
          `include "defs.vh" ¶ localparam V = `INCLUDED; @ -> 9
          localparam V = 3; ¶ // pragma synthesis_off ¶ @ ¶ // the synthesis on its own ¶ @ ¶ // pragma synthesis_on ¶ @ -> 3
          localparam V = 3; /* @ */ // @ ¶ @ ¶ // synthesis translate_off ¶ @ ¶ // synthesis translate_on ¶ -> 3
          genvar V; generate for (V = 1; V < 4; V = V + 1) begin : g @ end endgenerate -> 1 2 3
          for (genvar V = 2; V <= 3; V++) if (V == 3) @ -> 3
          localparam K = 2; case (K) 1: begin localparam V = 4; @ end 2, 3: begin localparam V = 5; @ end default: ; endcase -> 5
          function integer f(input integer n); integer i; begin f = 0; for (i = 0; i <= n; i = i + 1) f = f + i; end endfunction localparam V = f(4); @ -> 10
          localparam V = 1; @ defparam u.RX_CLK25_DIV = 32'sd6; -> 6
          localparam V = pkg::P + 1; @ -> 12
          `define BOTH `include "defs.vh" localparam V = `INCLUDED; ¶ `BOTH @ -> 9
          always @(*) begin case (a) 0: if (b) c = 1; else c = 0; endcase end localparam V = 4; @ -> 4
          localparam V = MISSING; @ -> unknown
          localparam V = 4'bx01z; @ -> unknown
          localparam V = W, W = V; @ -> unknown
          localparam V = 1 / 0; @ -> unknown
          localparam [4:0] V = $unsigned(-2'sd1); @ -> 3
          localparam signed [4:0] A = -8; localparam [4:0] V = A >> 1; @ -> 12
          localparam [4:0] V = (3'd7 * 3'd7) / 3'd7; @ -> 2
          localparam byte A = 8'hFE; localparam V = 5'(A) + 7; @ -> 5
          localparam integer V = 156.25 / 25; @ -> 6
          localparam V = 1 ? 2 + 3 : MISSING; @ -> 5
          localparam V = 1 ? 2'd3 + 2'd3 : MISSING; @ -> unknown
          localparam V = 3125000000 / 125000000; @ -> unknown
          localparam [15:0] S = "GTP"; localparam V = S == "TP" ? 1 : 2; @ -> 1
          function integer f(input integer n); f = n < 2 ? 1 : n * f(n - 1); endfunction localparam V = f(4); @ -> 24
          function int f(int i); for (int i = 0; i < 3; i++) ; return i; endfunction localparam V = f(9); @ -> 9
          """)
  void verilogParameters(String body, String expected) {
    String text =
        "package pkg; localparam P = 11; endpackage module m; "
            + body.replace("@(", "¤")
                .replace("@", "GTPE2_CHANNEL #(.RX_CLK25_DIV(V)) u ();")
                .replace("¤", "@(")
            + " endmodule";
    assertThat(Circuits.values(false, text.replace('¶', '\n'), "RX_CLK25_DIV")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '^',
      textBlock =
          """
          wire [3:0] v; assign v[3:2] = 2'b10, v[1:0] = ~2'b10; -> 9
          wire [3:0] v, w; assign {v, w} = 8'hA5; -> 10
          reg [3:0] v = 4'd6; -> 6
          reg [3:0] v = 4'd6; always @(posedge c) if (c) v[0] <= 1; -> live
          wire [3:0] v = {4{c}} & 4'b0; -> 0
          wire [3:0] v = c ? 1 : 2; -> live
          wire [3:0] v = '1; -> 15
          wire [3:0] a [0:1]; assign a[0] = 3; assign a[1] = 12; wire [3:0] v = a[1]; -> 12
          wire [3:0] v; inner #(7) i (v); -> 7
          wire [3:0] v; inner i (.*); defparam i.P = 5; -> 5
          wire [3:0] v; GND g (.G(\\<const0> )); VCC h (.P(\\<const1> )); assign v = {\\<const1> , \\<const0> , 2'b00}; -> 8
          wire [3:0] v; if (MISSING) assign v = 1; else assign v = 2; -> unknown
          localparam [1:0] A = 1; wire [3:0] v = {2'b10, A + 2'd1}; -> 10
          localparam [1:0] A = 3; wire [3:0] v = {2'b10, A << 1}; -> 10
          localparam [1:0] A = 3; wire [3:0] v = A + 2'd1; -> 4
          wire [3:0] v = {2'b10, -2'd1}; -> 11
          wire [3:0] v = {2{2'd2 - 2'd1}}; -> 5
          wire [3:0] v = {2'b10, 1 ? 1'b1 : 2'b00}; -> 9
          wire [3:0] v = |(2'd3 + 2'd1); -> 0
          wire [3:0] v = 4'd0 - 4'd1 == 4'hF; -> 1
          wire [3:0] v = 4'd15 + 1 == 16; -> 1
          localparam A = ~2'b01; wire [3:0] v = A; -> 2
          localparam M = ~0; wire [3:0] v = M == -1; -> 1
          wire [3:0] v = 2'sb10; -> 14
          wire [3:0] v = $signed(2'b10); -> 14
          localparam signed [3:0] A = -2; wire [3:0] v = {A < 0, A == 4'b1110}; -> 3
          reg [3:0] v = 3; always @(posedge c) load(v); -> live
          reg [3:0] v = 3; always @(posedge c) if (v) begin $display(v); x <= f(v); load(x); end -> 3
          wire [3:0] v; assign v = 1; assign v = 2; -> unknown
          wire [3:0] v; for (genvar i = 0; i < N; i++) assign v[i] = 1; -> unknown
          wire [1:0] w = 1; wire [3:0] v = w[5:2]; -> unknown
          wire signed [1:0] a [0:1]; assign a[1] = -1; wire [3:0] v = a[1]; -> 15
          wire [3:0] gtpe2_common = 3, v = gtpe2_common; -> 3
          """)
  void verilogNets(String body, String expected) {
    String text =
        "module inner (v); parameter P = 0; output [3:0] v; wire [3:0] v = P; endmodule module m"
            + " (input c); "
            + body
            + " GTPE2_CHANNEL u (.TXDIFFCTRL(v)); endmodule";
    assertThat(Circuits.values(false, text, "TXDIFFCTRL")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '^',
      textBlock =
          """
          constant V : Bit_Vector := X"A"; begin @ -> 10
          constant v : std_logic_vector(3 downto 0) := "01" & '1' & '0'; begin @ -> 6
          constant v : slv4 := std_logic_vector(to_unsigned(16#B#, 4)); begin @ -> 11
          constant v : slv4 := pick(G = "PLL1", "0011", "1100"); begin @ -> 3
          constant v : slv4 := pick(G = "PLL0", "0011", "1100"); begin @ -> 12
          constant w : std_logic_vector(0 to 7) := x"5C"; signal v : slv4; begin v <= w(4 to 7); @ -> 12
          signal v : slv4; begin v <= "0001" when G = "PLL0" else "0010"; @ -> 2
          signal v : slv4; begin with G select v <= x"4" when "PLL1", x"5" when others; @ -> 4
          signal v : slv4 := (others => '1'); begin @ -> 15
          signal v : slv4 := x"1"; begin process (c) begin if c = '1' then v <= x"2"; end if; end process; @ -> live
          begin g : for i in 2 downto 1 generate constant v : slv4 := conv_std_logic_vector(i, 4); begin @ end generate; -> 2 1
          signal v : slv4; begin g : if G = "PLL0" generate v <= x"1"; else generate v <= x"7"; end generate; @ -> 7
          constant v : slv4 := ones(3); begin @ -> 7
          begin u : entity unisim.GTPE2_CHANNEL port map (TXDIFFCTRL(3) => '1', TXDIFFCTRL(2 downto 0) => B"001"); -> 9
          constant v : slv4 := elsewhere(1); begin @ -> unknown
          constant a : unsigned(1 downto 0) := "01"; constant v : slv4 := "10" & std_logic_vector(a + 1); begin @ -> 10
          constant a : unsigned(1 downto 0) := "11"; constant v : slv4 := std_logic_vector(a * a); begin @ -> 9
          constant a : unsigned(3 downto 0) := x"9"; constant v : slv4 := pick(a + 8 = 1, x"1", x"2"); begin @ -> 1
          constant k : signed(1 downto 0) := "10"; constant v : slv4 := std_logic_vector(resize(k, 4)); begin @ -> 14
          constant v : slv4 := "1010" and '1'; begin @ -> 10
          type t is array (natural range <>) of slv4; constant k : t(0 to 1) := (x"1", x"6"); constant v : slv4 := k(1); begin @ -> 6
          type t is array (natural range <>) of slv4; constant k : t := (x"1", x"6"); constant v : slv4 := k(1); begin @ -> unknown
          constant v : slv4 := "1" & (-1 downto 0 => '0') & "001"; begin @ -> 9
          constant z : bit_vector(-1 downto 0) := (others => '0'); constant v : slv4 := "1" & z & "001"; begin @ -> unknown
          constant v : slv4 := "LHL" & 'H'; begin @ -> 5
          constant v : slv4 := "--01"; begin @ -> unknown
          constant v : slv4 := pick(G = "PLL" & "1", x"1", x"2"); begin @ -> 1
          constant v : slv4 := pick('H' = '1', x"1", x"2"); begin @ -> unknown
          type t is array (natural range <>) of integer; constant k : t := (1, 2); constant v : slv4 := conv_std_logic_vector(k'length, 4); begin @ -> 2
          function f return integer is variable n : integer := 3; begin for i in 1 to n loop n := n + 1; end loop; return n; end; constant v : slv4 := conv_std_logic_vector(f, 4); begin @ -> 6
          function "+" (a, b : slv4) return slv4 is begin return a; end; constant v : slv4 := x"1" + x"2"; begin @ -> unknown
          type e is (z, b); constant v : slv4 := pick(b > z, x"1", x"2"); begin @ -> unknown
          """)
  void vhdl(String body, String expected) {
    String text =
        """
        package p is
          subtype slv4 is std_logic_vector(3 downto 0);
          type r is record a : integer; end record;
        end package;
        package body p is
          function pick (c : boolean; a, b : std_logic) return std_logic is begin return '0'; end;
          function pick (c : boolean; a, b : integer) return integer is begin return a; end;
          function pick (c : boolean; a, b : signed) return signed is
          begin if c then return a; else return b; end if; end;
          function pick (c : boolean; a, b : slv4) return slv4 is
          begin if c then return a; else return b; end if; end function pick;
          function ones (n : integer) return slv4 is variable o : slv4 := (others => '0');
          begin for i in 0 to n - 1 loop o(i) := '1'; end loop; return o; end;
        end;
        ENTITY e IS GENERIC (G : string := "PLL1"); PORT (c : IN std_logic); END;
        architecture a of E is
          component GTPE2_CHANNEL port (TXDIFFCTRL : in slv4); end component;
          %s
        end a;
        """
            .formatted(body.replace("@", "U : gtpe2_Channel Port Map (txdiffctrl => V);"));
    assertThat(Circuits.values(true, text, "TXDIFFCTRL")).isEqualTo(expected);
  }

  @Test
  void aVhdlFunctionComesFromThePackageThatIsUsed() {
    String text =
        """
        package body a is function f(b : boolean) return bit_vector is begin return x"1"; end; end;
        package body b is function f(b : bit) return bit_vector is begin return x"2"; end; end;
        use work.b.all;
        entity e is end;
        architecture a of e is begin u : GTPE2_CHANNEL port map (TXDIFFCTRL => f('1')); end;
        """;
    assertThat(Circuits.values(true, text, "TXDIFFCTRL")).isEqualTo("2");
  }

  @Test
  void aVerilogModuleMayHaveAPrimitivesNameInLowerCase() {
    String text =
        """
        module gtpe2_channel (input [3:0] swing); GTPE2_CHANNEL u (.TXDIFFCTRL(swing)); endmodule
        module m; gtpe2_channel lane (.swing(4'd9)); endmodule
        """;
    assertThat(Circuits.values(false, text, "TXDIFFCTRL")).isEqualTo("9");
  }
}
