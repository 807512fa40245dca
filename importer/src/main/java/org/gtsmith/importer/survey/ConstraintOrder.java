package org.gtsmith.importer.survey;

import java.util.Set;
import org.gtsmith.diagnostics.Source;
import org.gtsmith.diagnostics.Span;

/**
 * What is known of the order in which constraints are read. A Vivado project reads those of its
 * cores before its own (UG903). A script may read them in any order.
 *
 * @param ofProject the files that a project lists itself; none without a project
 */
public record ConstraintOrder(Set<Source> ofProject) {

  static ConstraintOrder of(DesignInputs inputs) {
    return new ConstraintOrder(inputs.project().isPresent() ? inputs.named() : Set.of());
  }

  /** Whether the first is a core's constraint, and the second the project's own. */
  public boolean isBefore(Span first, Span second) {
    return !ofProject.contains(first.source()) && ofProject.contains(second.source());
  }
}
