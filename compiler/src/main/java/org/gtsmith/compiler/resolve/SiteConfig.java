package org.gtsmith.compiler.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gtsmith.drp.Catalog;
import org.gtsmith.drp.Named;
import org.gtsmith.drp.Port;
import org.gtsmith.drp.Site;
import org.gtsmith.drp.SiteState;
import org.gtsmith.drp.Value;

/** A site in one mode. Whatever has no setting has the vendor's value. */
public final class SiteConfig {
  private final Site site;
  private final Catalog catalog;
  private final Map<String, Setting> settings;
  private final Set<String> connected;
  private final SiteState state;

  public SiteConfig(Site site, Map<String, Setting> settings, Set<String> connected) {
    this.site = site;
    this.catalog = site.primitive().catalog();
    this.settings = settings;
    this.connected = connected;
    Map<String, Value> values = catalog.vendorValues();
    settings.forEach((name, setting) -> values.put(name, setting.value()));
    this.state = new SiteState(site, values);
  }

  public Site site() {
    return site;
  }

  public Catalog catalog() {
    return catalog;
  }

  public Map<String, Setting> settings() {
    return settings;
  }

  /** The ports with a net on them. The setting of such an input is its level at rest. */
  public Set<String> connected() {
    return connected;
  }

  public SiteState state() {
    return state;
  }

  public Optional<Setting> setting(String name) {
    return Optional.ofNullable(settings.get(name));
  }

  public Value value(String name) {
    return state.get(name);
  }

  public long number(Named named) {
    return state.number(named);
  }

  public Value vendorValue(String name) {
    return catalog.vendorValue(name);
  }

  /** The inputs that are tied to a constant. */
  public List<Port> ties() {
    List<Port> ties = new ArrayList<>(catalog.inputs());
    ties.removeIf(port -> connected.contains(port.name()));
    return ties;
  }
}
