/**
 * Help with writing a spec. {@code gtsmith init} gets a commented first spec from here, and {@code
 * gtsmith schema} the JSON Schema for editors.
 */
package org.gtsmith.templates.authoring;
