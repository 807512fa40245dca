package org.gtsmith.importer.lint;

import static org.assertj.core.api.Assertions.assertThat;

import org.gtsmith.compiler.rules.Rules;
import org.junit.jupiter.api.Test;

class RemediesTest {
  /**
   * Commands aside, text in backticks is a spec's. An attribute left out of HDL gets a poor
   * default.
   */
  @Test
  void noRemedyForHdlSpeaksOfASpec() {
    assertThat(Rules.onSites())
        .isNotEmpty()
        .allSatisfy(
            rule ->
                assertThat(rule.hdlHelp().replaceAll("`gtsmith [^`]*`", ""))
                    .as("call inHdl on " + rule.id())
                    .doesNotContain("`", "leave", "remove"));
  }
}
