package org.gtsmith.importer.lint;

import static org.assertj.core.api.Assertions.assertThat;

import org.gtsmith.compiler.rules.Rule;
import org.gtsmith.compiler.rules.Rules;
import org.gtsmith.drp.Table;
import org.junit.jupiter.api.Test;

class RemediesTest {
  @Test
  void everyRemedyIsForARule() {
    assertThat(Table.load(Linter.class, "remedies"))
        .extracting(row -> row.text("rule"))
        .isSubsetOf(Rules.all().stream().map(Rule::id).toList());
  }
}
