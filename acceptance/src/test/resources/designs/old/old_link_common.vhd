-- 156.25 MHz x 5 x 4 = 3.125 GHz on PLL0
library ieee;
use ieee.std_logic_1164.all;

entity old_link_common is
  port (
    REFCLK_IN, RESET_IN : in  std_logic;
    SELECT_IN  : in  std_logic_vector(2 downto 0);
    CLK_OUT    : out std_logic_vector(1 downto 0);
    REFCLK_OUT : out std_logic_vector(1 downto 0));
end old_link_common;

architecture rtl of old_link_common is
  constant FBDIV : integer := 4;
  signal high : std_logic;
begin
  high <= '1';

  gtpe2_common_i : GTPE2_COMMON
    generic map (
      BIAS_CFG => (x"0000000000050001"),
      PLL0_CFG => (x"01F03DC"),
      PLL0_FBDIV => FBDIV, PLL0_FBDIV_45 => 5, PLL0_REFCLK_DIV => 1,
      PLL1_FBDIV => FBDIV, PLL1_FBDIV_45 => 5, PLL1_REFCLK_DIV => 1)
    port map (
      GTREFCLK0 => REFCLK_IN,
      PLL0REFCLKSEL => SELECT_IN, PLL1REFCLKSEL => "001",
      PLL0PD => '0', PLL1PD => '1', PLL0RESET => RESET_IN,
      PLL0OUTCLK => CLK_OUT(0), PLL0OUTREFCLK => REFCLK_OUT(0),
      PLL1OUTCLK => CLK_OUT(1), PLL1OUTREFCLK => REFCLK_OUT(1),
      PLL0LOCKEN => high, PLL1LOCKEN => high, PLL0LOCK => open,
      BGBYPASSB => high, BGMONITORENB => high, BGPDB => high, BGRCALOVRDENB => high, RCALENB => high,
      BGRCALOVRD => (others => '1'));
end rtl;
