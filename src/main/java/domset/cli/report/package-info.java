/** The HTML report. Internal. */
@NullMarked
package domset.cli.report;

import org.jspecify.annotations.NullMarked;
