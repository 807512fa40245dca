/**
 * Writes the module that gives a new wrapper the name and ports of the wizard core that it
 * replaces. {@code OldPorts} knows how the wizard names its ports.
 */
package org.gtsmith.templates.adapter;
