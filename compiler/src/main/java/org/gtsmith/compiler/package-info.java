/**
 * From the text of a spec to a checked {@link Design}. {@link SpecCompiler} runs the passes, which
 * have a package each; the checks that need the whole design are here.
 */
package org.gtsmith.compiler;
