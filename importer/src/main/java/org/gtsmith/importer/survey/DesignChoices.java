package org.gtsmith.importer.survey;

import java.util.Map;
import java.util.Optional;

/**
 * The options of a call, as the user typed them. Each beats what the files say.
 *
 * @param macros their texts, by name
 */
public record DesignChoices(
    Optional<String> refclk,
    Optional<String> device,
    Optional<String> top,
    Map<String, String> macros) {}
