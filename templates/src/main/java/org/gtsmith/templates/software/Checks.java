package org.gtsmith.templates.software;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.program.Writes;
import org.gtsmith.compiler.resolve.ChannelDesign;
import org.gtsmith.compiler.resolve.Feature;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Name;
import org.gtsmith.drp.Pin;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.program.Step;

/** What the C and the Tcl look at before they report a success. The memory image has none of it. */
record Checks(Routines routines) {
  private static final Name PRBS_SELECT = new Name("RXPRBSSEL");

  /**
   * A change of mode. That from a mode to itself holds the checks which follow every change to it.
   */
  record Program(ModeChange change, List<Instruction> steps) {
    boolean onlyChecks() {
      return change.from().index() == change.to().index();
    }
  }

  private record Register(Site site, int address) {}

  /** The image, and then the locks of mode default. */
  List<Instruction> load() {
    return Stream.concat(
            Instruction.of(routines.image()).stream(),
            links().flatMap(link -> locks(link.initial())).distinct())
        .toList();
  }

  List<Program> programs() {
    List<Program> programs = new ArrayList<>();
    for (Routines.Routine routine : routines.programs()) {
      programs.add(new Program(routine.change(), Instruction.of(routine.actions())));
    }
    for (LinkDesign link : routines.design().links()) {
      for (ModeDesign mode : link.modes()) {
        programs.add(
            new Program(
                new ModeChange(link, mode, mode),
                Stream.concat(registers(link, mode), locks(mode)).toList()));
      }
    }
    return programs;
  }

  /**
   * Those that only a check or the start-up asks for come last, so that the others keep their
   * numbers.
   */
  List<String> ports() {
    Stream<String> locks =
        links()
            .flatMap(link -> link.modes().stream())
            .flatMap(this::locks)
            .flatMap(lock -> Operands.of(lock.step()).port().stream());
    Stream<String> starting =
        routines.startUp().stream().flatMap(action -> Operands.of(action.step()).port().stream());
    return Stream.of(
            routines.ports().stream(),
            Stream.concat(locks, rxResetDone().stream()).sorted(),
            starting.sorted())
        .flatMap(ports -> ports)
        .distinct()
        .toList();
  }

  /** The port that shows RX to be out of reset. A wrapper with reset logic does not have it. */
  Optional<String> rxResetDone() {
    return routines.design().spec().resetLogic().isPresent()
        ? Optional.empty()
        : Optional.of(Pin.RXRESETDONE.name());
  }

  /** Whether a site's RX is on in some mode. */
  boolean receives(Site site) {
    return links()
        .filter(link -> link.uses(Direction.RX))
        .flatMap(link -> link.lanes().stream())
        .anyMatch(lane -> lane.site().equals(site));
  }

  /** The RX rate of a site that has only one; else nothing. */
  String fixedRxRate(Site site) {
    List<String> rates =
        links()
            .filter(link -> link.lanes().stream().anyMatch(lane -> lane.site().equals(site)))
            .filter(link -> !link.has(Feature.RATE))
            .flatMap(link -> link.modes().stream())
            .filter(mode -> mode.mode().rx().on())
            .map(BlockFacts::rxRate)
            .distinct()
            .toList();
    return rates.size() == 1 ? rates.get(0) : "";
  }

  /** Whether a port or a tie can select a pattern for a site's PRBS checker. */
  boolean checksPrbs(Site site) {
    return links()
        .flatMap(link -> link.modes().stream())
        .flatMap(mode -> mode.channels().stream())
        .filter(channel -> channel.site().equals(site))
        .map(ChannelDesign::config)
        .anyMatch(
            config ->
                config.connected().contains(PRBS_SELECT.name()) || config.number(PRBS_SELECT) != 0);
  }

  private Stream<LinkDesign> links() {
    return routines.design().links().stream();
  }

  /** The PLLs that a mode runs on. One in another core's common has no site to be asked at. */
  private Stream<Instruction> locks(ModeDesign mode) {
    return mode.channels().stream()
        .flatMap(
            channel ->
                Stream.of(Direction.values())
                    .filter(direction -> mode.mode().path(direction).on())
                    .map(
                        direction ->
                            new Step.Await(
                                channel.lane().quad().common(),
                                channel.feed(direction).pll().lock().name(),
                                1)))
        .filter(lock -> routines.sites().contains(lock.site()))
        .distinct()
        .map(lock -> new Instruction(Instruction.Verb.LOCK, lock, "the PLL must have locked"));
  }

  /** The fields in which a mode differs from any other of its link. */
  private static Stream<Instruction> registers(LinkDesign link, ModeDesign mode) {
    Map<Register, Step.Write> fields = new LinkedHashMap<>();
    List<SiteConfig> wanted = sites(link, mode);
    for (ModeDesign other : link.modes()) {
      List<SiteConfig> before = sites(link, other);
      for (int at = 0; at < wanted.size(); at++) {
        for (Writes.Noted noted : Writes.between(before.get(at), wanted.get(at))) {
          Step.Write write = noted.write();
          fields.merge(new Register(write.site(), write.address()), write, Checks::both);
        }
      }
    }
    return fields.values().stream()
        .map(write -> new Instruction(Instruction.Verb.EXPECT, write, "as the mode has it"));
  }

  private static List<SiteConfig> sites(LinkDesign link, ModeDesign mode) {
    return Stream.concat(
            link.placed().quads().stream().map(mode::common),
            mode.channels().stream().map(ChannelDesign::config))
        .toList();
  }

  private static Step.Write both(Step.Write one, Step.Write other) {
    return new Step.Write(
        one.site(), one.address(), one.data() | other.data(), one.mask() | other.mask());
  }
}
