/**
 * The text of the generated files; start at {@link Outputs}. Nothing here touches a file. Code
 * computes every value, and a template only lays it out.
 */
package org.gtsmith.templates;
