package org.gtsmith.compiler.peer;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.drp.Direction;

/**
 * A link of ours, and the link of the peer that it is joined to.
 *
 * @param directions those of our link that the cable carries
 */
public record Connection(LinkDesign ours, LinkDesign theirs, Set<Direction> directions) {
  /**
   * Joins each sender to the receiver of the same name. If one sender and one receiver are then
   * left, it joins those.
   */
  static List<Connection> between(Design ours, Design theirs) {
    Map<List<String>, Connection> byNames = new LinkedHashMap<>();
    for (Direction direction : Direction.values()) {
      List<LinkDesign> near = using(ours, direction);
      List<LinkDesign> far = using(theirs, direction.other());
      BiConsumer<LinkDesign, LinkDesign> join =
          (one, other) ->
              byNames
                  .computeIfAbsent(
                      List.of(one.name(), other.name()),
                      names -> new Connection(one, other, EnumSet.noneOf(Direction.class)))
                  .directions()
                  .add(direction);
      for (LinkDesign link : List.copyOf(near)) {
        Optional<LinkDesign> namesake =
            far.stream().filter(other -> other.name().equals(link.name())).findFirst();
        if (namesake.isPresent()) {
          join.accept(link, namesake.get());
          near.remove(link);
          far.remove(namesake.get());
        }
      }
      if (near.size() == 1 && far.size() == 1) {
        join.accept(near.get(0), far.get(0));
      }
    }
    return List.copyOf(byNames.values());
  }

  private static List<LinkDesign> using(Design design, Direction direction) {
    return design.links().stream()
        .filter(link -> link.uses(direction))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
