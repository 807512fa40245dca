package org.gtsmith.api;

import java.util.List;

/**
 * What {@code lint} looked at.
 *
 * @param channels how many of the instances are channels
 * @param notChecked what it could not check, and why, in a sentence each
 * @param waived the findings that a waiver accepts
 */
public record LintReport(
    List<Instance> instances, int channels, List<String> notChecked, List<Message> waived) {}
