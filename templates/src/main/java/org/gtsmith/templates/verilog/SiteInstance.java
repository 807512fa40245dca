package org.gtsmith.templates.verilog;

import java.util.Optional;
import java.util.function.Function;
import org.gtsmith.compiler.resolve.Setting;
import org.gtsmith.compiler.resolve.SiteConfig;
import org.gtsmith.drp.Attribute;
import org.gtsmith.drp.Port;

/**
 * Lays out a common or channel with every parameter and port: what the spec decided first, the
 * vendor's values apart.
 */
final class SiteInstance {
  private SiteInstance() {}

  /**
   * {@code nets} gives the expression on a port; empty for an input that is tied, or an output left
   * open.
   */
  static Instance of(Netlist netlist, SiteConfig site, Function<Port, Optional<String>> nets) {
    Instance instance = netlist.placed(site.site());
    for (Attribute.Group group : Attribute.Group.values()) {
      instance.parameterHeading(group.title());
      for (Attribute attribute : site.catalog().attributesIn(group)) {
        instance.parameter(
            attribute.name(),
            site.value(attribute.name()).verilog(),
            reason(site, attribute.name()));
      }
    }
    // Tied and wired inputs share one order, so that a port which gains or loses its net changes
    // one line.
    instance.portHeading("Inputs; a level without a reason is the vendor's");
    for (Port port : site.catalog().inputs()) {
      Optional<String> net = nets.apply(port);
      if (net.isPresent()) {
        instance.port(port.name(), net.get());
      } else {
        instance.port(port.name(), site.value(port.name()).verilog(), reason(site, port.name()));
      }
    }
    instance.portHeading("Outputs");
    for (Port port : site.catalog().ports()) {
      if (!port.input()) {
        instance.port(port.name(), nets.apply(port).orElse(""));
      }
    }
    return instance;
  }

  private static String reason(SiteConfig site, String name) {
    Setting setting = site.settings().get(name);
    return setting == null ? "" : setting.reason();
  }
}
