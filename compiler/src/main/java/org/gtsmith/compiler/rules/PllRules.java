package org.gtsmith.compiler.rules;

import static org.gtsmith.drp.Attr.TX_CLK25_DIV;
import static org.gtsmith.drp.Pin.TXSYSCLKSEL;

import java.util.List;
import org.gtsmith.compiler.clock.Dividers;
import org.gtsmith.compiler.place.Refclk;
import org.gtsmith.config.quantity.Frequency;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Name;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Port;

/** UG482 chapter 2: reference clocks, PLLs, and the values that only the vendor knows. */
final class PllRules {
  static final List<SiteRule> ALL =
      List.of(
          Rule.error(
                  "pll-range",
                  "PLL",
                  "A PLL runs from 1.6 to 3.3 GHz.",
                  "choose other dividers; `gtsmith solve` lists those that work")
              .inHdl(
                  "choose other dividers, or check the reference clock; `gtsmith solve` lists those"
                      + " that work")
              .onEachPll(PllRules::pllIsInRange),
          Rule.error(
                  "refclk-select",
                  "table 2-4",
                  "A PLL must select an input that has a reference clock; 000 is reserved.",
                  "select the input that the clock is wired to")
              .onEachPll(PllRules::selectedInputHasAClock),
          Rule.warning(
                  "refclk-from-fabric",
                  "table 2-4",
                  "A reference clock from the fabric adds jitter, and GTGREFCLK is reserved for"
                      + " internal testing.",
                  "bring the clock in on an MGTREFCLK pin pair; or waive this warning, if the link"
                      + " can take the fabric's jitter")
              .onEachPll(
                  (common, pll, findings) ->
                      findings.when(
                          common.is(pll.refclkSelect(), Refclk.FABRIC_SELECT), pll.refclkSelect())),
          Rule.warning(
                  "sim-refclk-select",
                  "table 2-5",
                  "SIM_PLLxREFCLK_SEL must equal PLLxREFCLKSEL, or a simulation takes another"
                      + " clock.",
                  "leave the attribute out")
              .inHdl("give the attribute the level of the input")
              .onEachPll(
                  (common, pll, findings) ->
                      findings.when(
                          common.number(pll.simulatedRefclkSelect())
                              != common.number(pll.refclkSelect()),
                          pll.simulatedRefclkSelect(),
                          pll.refclkSelect())),
          Rule.error(
                  "pll-reset-time",
                  "table 2-13",
                  "Bits 9 to 0 of PLLx_INIT_CFG time the PLL's reset, and must not be zero.",
                  "use the vendor's value")
              .onEachPll(
                  (common, pll, findings) ->
                      findings.when(
                          (common.number(pll.initConfig()) & 0x3FF) == 0, pll.initConfig())),
          Rule.error(
                  "pll-powered-down",
                  "table 2-6",
                  "A channel cannot run on a PLL that is powered down.",
                  "select the PLL that is set up: 00 for PLL0, 11 for PLL1")
              .onEachDirection(PllRules::selectedPllIsPowered),
          Rule.warning(
                  "clk25-divider",
                  "appendix D; the wizard's output",
                  "The CLK25 dividers are the reference clock divided by 25 MHz, rounded up.",
                  "leave the attribute out, or give it that value")
              .inHdl("give it that value")
              .onEachDirection(PllRules::clk25FollowsTheReference),
          Rule.error(
                  "fixed-input",
                  "tables 2-3, 2-8, 2-11, 2-18 and 3-28",
                  "Some reserved inputs have only one legal level.",
                  "leave the input at the vendor's level")
              .inHdl("tie the input to the vendor's level")
              .onAnySite(PllRules::fixedInputsHaveTheirLevel),
          Rule.warning(
                  "reserved-value",
                  "the attribute tables",
                  "A reserved attribute should have the value that the vendor gives it.",
                  "leave the attribute out, or waive this warning with the source of your value")
              .inHdl("give it the vendor's value, unless you have a source for yours")
              .onAnySite(PllRules::reservedValuesAreTheVendors));

  private PllRules() {}

  private static void pllIsInRange(SiteUnderCheck common, Pll pll, Findings findings) {
    Frequency vco = common.dividers(pll).pll(common.refclk(pll));
    findings.when(
        !Dividers.inRange(vco),
        pll + " would run at " + vco + " from " + common.refclk(pll),
        pll.n2(),
        pll.n1(),
        pll.m());
  }

  private static void selectedInputHasAClock(SiteUnderCheck common, Pll pll, Findings findings) {
    int select = common.number(pll.refclkSelect());
    findings.when(
        select == 0
            || (select <= Refclk.INPUTS.size()
                && !common.wired(new Name(Refclk.INPUTS.get(select - 1)))),
        pll.refclkSelect());
  }

  private static void selectedPllIsPowered(
      SiteUnderCheck channel, Direction direction, Findings findings) {
    Pll pll = channel.pll(direction);
    findings.when(
        channel.common().is(pll.powerDown()), pll + " is powered down", direction.of(TXSYSCLKSEL));
  }

  private static void clk25FollowsTheReference(
      SiteUnderCheck channel, Direction direction, Findings findings) {
    Frequency refclk = channel.refclk(channel.pll(direction));
    int right = refclk.divisorFor(Frequency.megahertz(25));
    findings.when(
        !channel.is(direction.of(TX_CLK25_DIV), right),
        "the value for " + refclk + " is " + right,
        direction.of(TX_CLK25_DIV));
  }

  private static void fixedInputsHaveTheirLevel(SiteUnderCheck site, Findings findings) {
    for (Port port : site.catalog().ports()) {
      Name input = new Name(port.name());
      if (port.fixedBy().isPresent() && site.knows(input)) {
        findings.when(
            !site.value(input).equals(port.tie()),
            port.fixedBy().get() + " asks for " + port.tie(),
            input);
      }
    }
  }

  private static void reservedValuesAreTheVendors(SiteUnderCheck site, Findings findings) {
    for (Attribute attribute : site.catalog().attributes()) {
      Name name = new Name(attribute.name());
      if (attribute.group() == Attribute.Group.RESERVED
          && site.knows(name)
          && !attribute.vendorValues().contains(site.value(name))) {
        findings.when(true, "the vendor's value is " + attribute.defaultValue(), name);
      }
    }
  }
}
