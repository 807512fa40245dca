package org.gtsmith.wrapper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.program.ModeChange;
import org.gtsmith.compiler.program.ModeProgram;
import org.gtsmith.compiler.program.Writes;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.config.device.Quad;
import org.gtsmith.drp.Direction;
import org.gtsmith.drp.Pll;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.program.Step;

/**
 * A link's verified programs as the mode logic runs them: what each holds in reset, and its writes.
 * The programs' other steps are those of the reset logic, which runs them itself.
 */
final class ModeTable {
  /** One write, to every site that has it. Sites are numbered: the lanes, then the commons. */
  record Write(int address, int mask, int data, String fields, SortedSet<Integer> sites) {}

  /** A change of mode with its writes, in order. */
  record Entry(ModeChange change, List<Write> writes) {}

  /** Something that a program may hold in reset. */
  record Hold(String name, Predicate<ModeChange> disturbed) {}

  private final LinkDesign link;
  private final List<Quad> commons;
  private final List<Entry> entries;

  ModeTable(LinkDesign link, List<ModeProgram> programs) {
    this.link = link;
    Set<Site> written = new HashSet<>();
    programs.forEach(
        program -> program.fieldWrites().forEach(noted -> written.add(noted.write().site())));
    this.commons =
        link.placed().quads().stream().filter(quad -> written.contains(quad.common())).toList();
    List<Site> sites =
        Stream.concat(link.lanes().stream().map(Lane::site), commons.stream().map(Quad::common))
            .toList();
    this.entries =
        programs.stream()
            .map(program -> new Entry(program.change(), merged(program, sites)))
            .toList();
  }

  /** The quads whose common some program writes to. */
  List<Quad> commons() {
    return commons;
  }

  List<Entry> entries() {
    return entries;
  }

  int mostWrites() {
    return entries.stream().mapToInt(entry -> entry.writes().size()).max().orElseThrow();
  }

  private static List<Write> merged(ModeProgram program, List<Site> sites) {
    Map<List<Integer>, Write> merged = new LinkedHashMap<>();
    for (Writes.Noted noted : program.fieldWrites()) {
      Step.Write step = noted.write();
      merged
          .computeIfAbsent(
              List.of(step.address(), step.mask(), step.data()),
              key ->
                  new Write(
                      step.address(), step.mask(), step.data(), noted.fields(), new TreeSet<>()))
          .sites()
          .add(sites.indexOf(step.site()));
    }
    return List.copyOf(merged.values());
  }

  List<Hold> holds() {
    List<Hold> holds = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      holds.add(new Hold(direction.key(), change -> change.resets(direction)));
    }
    for (Quad quad : link.placed().quads()) {
      for (Pll pll : Pll.values()) {
        holds.add(
            new Hold(
                "q" + quad.bank() + "_" + pll.key(),
                change ->
                    change.retunes(quad, pll)
                        || change.from().common(quad).number(pll.powerDown())
                            != change.to().common(quad).number(pll.powerDown())));
      }
    }
    return holds;
  }
}
