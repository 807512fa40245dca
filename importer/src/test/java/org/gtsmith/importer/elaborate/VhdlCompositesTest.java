package org.gtsmith.importer.elaborate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Records, arrays and strings have the values that GHDL gives them. */
class VhdlCompositesTest {
  private static final String PACKAGE =
      """
      library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
      package p is
        type media is (cable, board);
        type pll is record n, m : natural; name : string(1 to 4); end record;
        type lane is record
          swing : std_logic_vector(3 downto 0); flip : std_logic; clock : pll; way : media; fast : boolean;
        end record lane;
        type lanes is array (natural range <>) of lane;
        type numbers is array (3 downto 1) of integer;
        type by_media is array (media) of natural;
        type names is array (0 to 1) of string(1 to 3);
        constant SLOW : pll := (4, 1, "PLL0");
        constant ONE : lane := (flip => '1', swing => "1010", clock => (m | n => 2, name => "PLL1"), way => board, fast => true);
        constant TWO : lane := ((others => '1'), '0', SLOW, cable, false);
        constant BOTH : lanes(0 to 2) := (1 => TWO, others => ONE);
        constant FALLING : numbers := (7, 8, 9);
        constant LOSS : by_media := (cable => 3, board => 5);
        constant WORDS : names := ("ABC", "XYZ");
        constant LATE : string(5 to 9) := "hello";
        type list is array (natural range <>) of integer;
        type steps is array (positive range <>) of integer;
        constant DIVIDERS : list := (1, 2, 4, 8);
        constant FACTORS : steps := (4, 5);
      end;
      """;

  private static final String FUNCTIONS =
      """
      function b (x : boolean) return natural is begin if x then return 1; end if; return 0; end;
      function small (c : character) return character is begin
        if c < 'A' or c > 'Z' then return c; end if;
        case c is
          when 'H' => return 'h'; when 'L' => return 'l'; when 'X' => return 'x'; when 'U' => return 'u';
          when others => return character'val(character'pos(c) + 32);
        end case;
      end;
      function lower (s : string) return string is variable r : string(s'range); begin
        for i in s'range loop r(i) := small(s(i)); end loop; return r;
      end;
      function find (s : string; c : character) return natural is variable at : natural := 0; begin
        for i in s'left to s'right loop at := i; exit when s(i) = c; end loop; return at;
      end;
      function padded (s : string) return string is variable r : string(1 to 6) := (others => '.'); begin
        r(2 to s'length + 1) := s; return r;
      end;
      function choose (s : string) return lane is variable v : lane := TWO; begin
        if s = "SFP" then v.swing := "0100"; v.swing(0) := '1'; v.clock.n := 5; end if; return v;
      end;
      function fresh return pll is variable v : pll; begin v.n := 3; v.m := v.n + 1; v.name := "none"; return v; end;
      function product (c : pll) return natural is begin return c.n * c.m; end;
      function total (a : numbers) return natural is variable t : natural := 0; begin
        for i in a'range loop t := t + i * a(i); end loop; return t;
      end;
      function search (wanted : real; a : list) return pll is variable v : pll := SLOW; begin
        outer : for d in a'range loop inner : for f in FACTORS'range loop
          v.n := FACTORS(f); v.m := a(d);
          exit outer when 100.0 * real(v.n) / real(v.m) = wanted;
          if d = 0 then exit inner; end if;
        end loop; end loop; return v;
      end;
      constant FOUND : pll := search(125.0, DIVIDERS);
      constant SKIPPED : pll := search(500.0, DIVIDERS);
      constant SFP : lane := choose("SFP");
      constant OTHER : lane := choose("BACKPLANE");
      constant MADE : pll := fresh;
      """;

  private static final List<String> CASES =
      """
      SLOW.n
      DIVIDERS(3) + 10 * FACTORS(1)
      DIVIDERS'high + 10 * FACTORS'left + 100 * FACTORS'length
      FOUND.n + 10 * FOUND.m
      SKIPPED.n + 10 * SKIPPED.m
      ONE.clock.m + work.p.TWO.clock.n
      to_integer(unsigned(ONE.swing))
      to_integer(unsigned(TWO.swing))
      to_integer(unsigned(ONE.swing(2 downto 1)))
      b(ONE.swing(3) = ONE.flip)
      b(ONE.way = board and ONE.fast)
      b(TWO.way = board or TWO.fast)
      b(ONE.clock.name = "PLL1")
      b(SLOW.name(4) = '0')
      ONE.swing'length
      BOTH(0).clock.n + 10 * BOTH(1).clock.n
      BOTH'length
      FALLING(3) + 10 * FALLING(1)
      total(FALLING)
      LOSS(ONE.way)
      b(WORDS(1) = "XYZ")
      to_integer(unsigned(SFP.swing)) + 16 * SFP.clock.n
      to_integer(unsigned(OTHER.swing)) + 16 * OTHER.clock.n
      product(MADE)
      product(pll'(n => 5, m => 2, name => "PLL0"))
      b(lower("IBUFDS_GTE2") = "ibufds_gte2")
      b(lower("HULX-10WZ") = "hulx-10wz")
      b(lower("XX") = "xx")
      b(lower("10") = "10")
      b(lower("Off") = "on")
      find(LATE, 'l')
      find(LATE(8 to 9), 'o')
      find("a1X0", 'X')
      b(padded("ab") = ".ab...")
      b("gt" & integer'image(SLOW.n) = "gt4")
      character'pos(LATE(5))
      """
          .lines()
          .toList();

  @Test
  void everyValueIsKnownAndIsThatOfGhdl(@TempDir Path folder) throws IOException {
    StringBuilder constants = new StringBuilder();
    StringBuilder prints = new StringBuilder();
    for (int at = 0; at < CASES.size(); at++) {
      constants.append(
          "constant r%d : unsigned(9 downto 0) := to_unsigned(%s, 10);\n"
              .formatted(at, CASES.get(at)));
      prints.append("write(output, \"=\" & to_string(r%d) & LF);\n".formatted(at));
    }
    String design =
        PACKAGE
            + """
            library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
            use std.textio.all; use work.p.all;
            entity top is end;
            architecture a of top is
            %s%s
            begin process begin
            %swait; end process; end;
            """
                .formatted(FUNCTIONS, constants, prints);
    Files.writeString(folder.resolve("top.vhd"), design);
    List<String> simulated =
        Simulators.run(folder, "ghdl", "-c", "--std=08", "top.vhd", "-r", "top");
    Simulators.compare(true, design, CASES, simulated, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " -> ",
      quoteCharacter = '^',
      textBlock =
          """
          begin u : entity work.inner generic map (TWO) port map (ONE); -> 5
          begin u : entity work.inner generic map (G => ("0011", '0', SLOW, cable, true)) port map (ONE); -> 9
          signal s : lane := TWO; begin u : entity work.inner port map (s); -> 5
          signal s : lane := TWO; begin s.swing <= a; u : entity work.inner port map (s); -> live
          signal s : lanes(0 to 1) := (others => TWO); begin s(0).swing <= a; u : entity work.inner port map (s(0)); -> live
          signal s : lane := TWO; begin process (a) begin s.swing <= a; end process; u : entity work.inner port map (s); -> live
          begin u : entity work.inner port map (BOTH(to_integer(unsigned(a)))); -> live
          begin u : entity work.inner generic map (ELSEWHERE) port map (ONE); -> unknown
          """)
  void aRecordPassesThroughGenericsAndPorts(String body, String expected) {
    String text =
        PACKAGE
            + """
            entity inner is generic (G : lane := ONE); port (r : in lane); end;
            architecture a of inner is begin
              c : GTPE2_CHANNEL port map (TXDIFFCTRL => G.swing xor r.swing);
            end;
            entity top is port (a : in std_logic_vector(3 downto 0)); end;
            architecture a of top is %s end;
            """
                .formatted(body);
    assertThat(Circuits.values(true, text, "TXDIFFCTRL")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"mine, 3", "other, unknown"})
  void onlyThePackagesInUseGiveNamesAndOperators(String used, String expected) {
    String text =
        """
        package mine is constant KIND : string := "sfp"; end;
        package other is
          constant KIND : string := "SFP";
          function "=" (a, b : string) return boolean;
        end;
        package body other is
          function "=" (a, b : string) return boolean is begin return true; end;
        end;
        use work.%s.all;
        entity top is end;
        architecture a of top is
          signal swing : std_logic_vector(3 downto 0);
        begin
          swing <= "0011" when KIND = "sfp" else "0001";
          c : GTPE2_CHANNEL port map (TXDIFFCTRL => swing);
        end;
        """
            .formatted(used);
    assertThat(Circuits.values(true, text, "TXDIFFCTRL")).isEqualTo(expected);
  }
}
