/** Places for the vertices of a graph that has no coordinates. Internal. */
@NullMarked
package domset.cli.report.layout;

import org.jspecify.annotations.NullMarked;
