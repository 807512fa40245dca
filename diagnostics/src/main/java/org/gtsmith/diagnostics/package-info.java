/**
 * Messages as data: a {@link Diagnostic} has a code, a place in a {@link Source}, a cause and a
 * remedy. Passes report into {@link Diagnostics} and go on, so one run shows every error.
 */
package org.gtsmith.diagnostics;
