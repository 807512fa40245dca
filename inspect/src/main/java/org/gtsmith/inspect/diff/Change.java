package org.gtsmith.inspect.diff;

import java.util.Optional;

/**
 * One difference between two designs. All its text may come from a file that the user edited.
 *
 * @param subject what has the value, such as "link eth, lane 0"
 * @param before empty for what was added
 * @param after empty for what was removed
 * @param reason why the value is what it now is; may be empty
 */
public record Change(
    Topic topic,
    String subject,
    String name,
    Optional<String> before,
    Optional<String> after,
    String reason) {
  /** The same change of another subject. */
  Change of(String other) {
    return new Change(topic, other, name, before, after, reason);
  }
}
