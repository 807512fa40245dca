library ieee;
use ieee.std_logic_1164.all;

entity rx_clocks is
  generic (SLOW : integer := 1);
  port (word : in std_logic; clocks : out std_logic_vector(1 downto 0));
end rx_clocks;

architecture rtl of rx_clocks is
  signal loop_out, loop_in, fast_raw, slow_raw : std_logic;
begin
  pll : PLLE2_BASE
    generic map (CLKFBOUT_MULT => 8, CLKOUT0_DIVIDE => 8, CLKOUT1_DIVIDE => SLOW)
    port map (CLKIN1 => word, CLKFBIN => loop_in, CLKFBOUT => loop_out, CLKOUT0 => fast_raw, CLKOUT1 => slow_raw);
  loop_buffer : BUFG port map (I => loop_out, O => loop_in);
  fast_buffer : BUFG port map (I => fast_raw, O => clocks(0));
  slow_buffer : BUFG port map (I => slow_raw, O => clocks(1));
end rtl;
