package org.gtsmith.importer.elaborate;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What to elaborate.
 *
 * @param top without it, every module that no other uses is a top
 * @param generics values for the parameters of the top, as Verilog spells them
 * @param cores the names, in lower case, of cores that hold transceivers. The way to one is
 *     followed even where its HDL is missing
 */
public record Goal(Optional<String> top, Map<String, String> generics, Set<String> cores) {
  public static final Goal EVERY_TOP = new Goal(Optional.empty(), Map.of(), Set.of());
}
