package org.gtsmith.templates.software;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gtsmith.compiler.Design;
import org.gtsmith.compiler.place.Lane;
import org.gtsmith.compiler.resolve.LinkDesign;
import org.gtsmith.compiler.resolve.ModeDesign;
import org.gtsmith.compiler.resolve.QuadDesign;
import org.gtsmith.config.device.Quad;
import org.gtsmith.config.quantity.Time;
import org.gtsmith.config.spec.Datapath;
import org.gtsmith.drp.Site;
import org.gtsmith.wrapper.registers.Register;
import org.gtsmith.wrapper.registers.RegisterMap;

/** What the C and the Tcl both need to know of a design's register block. */
record BlockFacts(Routines routines, RegisterMap map) {
  /** A field of one register of the design. */
  record Place(RegisterMap.Group group, Register register, Register.Field field) {
    int offset() {
      return group.offset(register);
    }

    String registerName() {
      return group.nameOf(register);
    }

    /** As the status text names it. */
    String label() {
      return register.kind() == Register.Kind.COUNTER
          ? registerName()
          : group.name() + "_" + field.name();
    }
  }

  /**
   * A site with its registers, and with its link if it is a channel: the receiver of a shared one.
   */
  record Page(Site site, Optional<LinkDesign> link, RegisterMap.Group group, int drp) {}

  /** Where the block has a port that the programs name. */
  record Wire(Site site, String port, Place place) {}

  Design design() {
    return routines.design();
  }

  /** In the order of the sites' numbers. */
  List<Page> pages() {
    Map<Site, Page> pages = new HashMap<>();
    map.drp().keySet().forEach(site -> pages.put(site, page(site)));
    return routines.sites().stream().map(pages::get).toList();
  }

  private Page page(Site site) {
    int drp = Objects.requireNonNull(map.drp().get(site));
    for (LinkDesign link : design().links()) {
      for (Lane lane : link.lanes()) {
        if (lane.site().equals(site) && design().holdsDrp(link, lane)) {
          return new Page(site, Optional.of(link), map.group(link, lane), drp);
        }
      }
    }
    Quad quad =
        design().quads().stream()
            .map(QuadDesign::quad)
            .filter(known -> known.common().equals(site))
            .findFirst()
            .orElseThrow();
    return new Page(site, Optional.empty(), map.group(quad), drp);
  }

  List<Wire> wires() {
    List<String> ports = new Checks(routines).ports();
    List<Wire> wires = new ArrayList<>();
    for (Page page : pages()) {
      for (Place place : groups(page).flatMap(BlockFacts::places).toList()) {
        place
            .field()
            .pin()
            .filter(ports::contains)
            .ifPresent(pin -> wires.add(new Wire(page.site(), pin, place)));
      }
    }
    // A tie that differs between modes follows the mode, so a program leaves the lanes' settings
    // alone.
    wires.removeIf(
        wire ->
            wire.place().register().stores()
                && !wire.place().register().name().endsWith("_control"));
    for (LinkDesign link : design().links()) {
      RegisterMap.Group group = map.group(link);
      group
          .find("mode")
          .map(mode -> new Place(group, mode, mode.field("value")))
          .ifPresent(
              place ->
                  wires.add(
                      new Wire(
                          link.lanes().get(0).site(), Routines.modePort(design(), link), place)));
    }
    return wires;
  }

  /** The registers of a site: of a shared channel, those of both its lanes. */
  private Stream<RegisterMap.Group> groups(Page page) {
    Optional<Design.Seat> sender =
        page.link()
            .flatMap(
                link -> design().partner(link, link.placed().laneAt(page.site()).orElseThrow()));
    return Stream.concat(
        Stream.of(page.group()), sender.stream().map(seat -> map.group(seat.link(), seat.lane())));
  }

  /** The fields that the status text lists. The words on each link stand for its own status. */
  List<Place> shown() {
    return map.groups().stream()
        .filter(group -> group.scope() != Register.Scope.DESIGN)
        .flatMap(BlockFacts::places)
        .filter(
            place -> !place.register().stores() && !place.register().name().equals("link_status"))
        .toList();
  }

  private static Stream<Place> places(RegisterMap.Group group) {
    return group.registers().stream()
        .flatMap(
            register -> register.fields().stream().map(field -> new Place(group, register, field)));
  }

  /** The bits on the line for each cycle of the RX user clock; 0 where RX is off. */
  static int wordBits(ModeDesign mode) {
    Datapath rx = mode.mode().rx();
    return rx.on() ? rx.symbols() * rx.internalWidth() / 2 : 0;
  }

  static String rxRate(ModeDesign mode) {
    return mode.mode().rx().on() ? mode.mode().rx().rate().value().toString() : "";
  }

  static int divider(RegisterMap.MeteredClock clock) {
    return clock instanceof RegisterMap.Reference reference ? reference.divider() : 1;
  }

  /** The highest that it may be, where the spec gives none. Waits are then never too short. */
  int drpClockKhz() {
    return Time.of("1 ms").cyclesOf(design().systemClock().drpClock());
  }

  boolean hasResetLogic() {
    return design().spec().resetLogic().isPresent();
  }
}
