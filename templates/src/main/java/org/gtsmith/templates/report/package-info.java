/** The report for reviewers, in Markdown; start at {@link Report}. */
package org.gtsmith.templates.report;
