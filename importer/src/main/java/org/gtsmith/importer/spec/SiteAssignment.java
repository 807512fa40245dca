package org.gtsmith.importer.spec;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gtsmith.config.device.Part;
import org.gtsmith.config.device.Parts;
import org.gtsmith.config.device.Quad;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Site;
import org.gtsmith.importer.elaborate.Cell;
import org.gtsmith.importer.survey.Clocks;
import org.gtsmith.importer.survey.ExistingDesign;
import org.gtsmith.importer.survey.Pads;
import org.gtsmith.importer.wizard.WizardCore;

/** The part, and the site of each channel. What the files leave open gets a free site. */
final class SiteAssignment {
  private final ExistingDesign survey;
  private final List<Cell> channels;
  private final Part part;
  private final Map<String, Quad.Channel> seats = new HashMap<>();
  private final Set<String> guessed = new HashSet<>();

  SiteAssignment(ExistingDesign survey, List<Cell> channels) {
    this.survey = survey;
    this.channels = channels;
    this.part = survey.part().orElseGet(this::standIn);
  }

  Part part() {
    return part;
  }

  Quad.Channel seat(Cell channel) {
    return Objects.requireNonNull(seats.get(channel.path()));
  }

  Quad quad(Cell channel) {
    return part.quad(seat(channel).bank()).orElseThrow();
  }

  boolean isGuessed(Cell channel) {
    return guessed.contains(channel.path());
  }

  /** An Artix-7 that has the design's pins and sites, as fast and as small as will do. */
  private Part standIn() {
    List<Part> fitting = Pads.fitting(survey);
    int quads = groups().size();
    return (fitting.isEmpty() ? Parts.all() : fitting)
        .stream()
            .min(
                Comparator.<Part, Long>comparing(
                        one ->
                            channels.stream()
                                .filter(channel -> stated(one, channel).isEmpty())
                                .count())
                    .thenComparing(
                        one ->
                            one.quads().size() < quads || one.channels().size() < channels.size())
                    .thenComparing(one -> !one.device().equals("xc7a200t"))
                    .thenComparing(one -> !one.grade().equals("3"))
                    .thenComparing(one -> one.quads().size()))
            .orElseThrow();
  }

  /** The wizard's settings give the sites of its HDL too, lane by lane. */
  private Optional<Quad.Channel> stated(Part on, Cell channel) {
    List<WizardCore> own = survey.cores(channel).toList();
    List<Cell> lanes =
        channels.stream().filter(other -> survey.cores(other).toList().equals(own)).toList();
    List<Site> wizard =
        own.stream()
            .flatMap(core -> core.cells().stream())
            .flatMap(cell -> cell.site().stream())
            .toList();
    return Pads.place(survey, on, channel)
        .or(
            () ->
                Optional.of(wizard)
                    .filter(sites -> sites.size() == lanes.size())
                    .map(sites -> sites.get(lanes.indexOf(channel))))
        .flatMap(
            site -> on.channels().stream().filter(seat -> seat.site().equals(site)).findFirst());
  }

  /** The channels by common; those without one go four to a quad. */
  private Collection<List<Cell>> groups() {
    return channels.stream()
        .collect(
            Collectors.groupingBy(
                channel ->
                    survey
                        .common(channel)
                        .map(Cell::path)
                        .orElse("#" + channels.indexOf(channel) / 4),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  /** False where the part has no room for a channel. */
  boolean seatAll() {
    for (Cell channel : channels) {
      stated(part, channel)
          .filter(seat -> !seats.containsValue(seat))
          .ifPresent(seat -> seats.put(channel.path(), seat));
      boolean byWizard = !survey.fromHdl() || Pads.place(survey, part, channel).isEmpty();
      if (!seats.containsKey(channel.path())
          || (byWizard && survey.cores(channel).noneMatch(WizardCore::sitesCertain))) {
        guessed.add(channel.path());
      }
    }
    for (List<Cell> group : groups()) {
      Optional<Quad> quad =
          group.stream()
              .filter(channel -> seats.containsKey(channel.path()))
              .findFirst()
              .map(this::quad)
              .or(() -> freeQuad(group.get(0)));
      for (Cell channel : group) {
        quad.stream()
            .flatMap(known -> known.channels().stream())
            .filter(seat -> !seats.containsValue(seat))
            .findFirst()
            .ifPresent(seat -> seats.putIfAbsent(channel.path(), seat));
      }
    }
    return seats.size() == channels.size();
  }

  /** That of the reference clock's pins, if it is free. */
  private Optional<Quad> freeQuad(Cell channel) {
    List<Site> buffers =
        survey.common(channel).stream()
            .flatMap(
                common ->
                    Arrays.stream(Pll.values())
                        .flatMap(pll -> new Clocks(survey).buffer(common, pll).stream()))
            .flatMap(buffer -> Pads.place(survey, part, buffer).stream())
            .toList();
    return part.quads().stream()
        .filter(quad -> quad.channels().stream().noneMatch(seats::containsValue))
        .min(
            Comparator.<Quad, Boolean>comparing(
                    quad ->
                        quad.inputs().stream().noneMatch(input -> buffers.contains(input.site())))
                .thenComparing(Quad::common));
  }
}
