package org.gtsmith.simulation.bench;

import org.gtsmith.compiler.resolve.LinkDesign;

/**
 * The lanes from a link of one design to a link of the other.
 *
 * @param fromPeer whether the sender is the peer's
 */
record Cable(LinkDesign sender, LinkDesign receiver, boolean fromPeer) {}
