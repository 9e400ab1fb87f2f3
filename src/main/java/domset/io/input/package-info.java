/** What every reader is given, and the graph that it builds. Internal. */
@NullMarked
package domset.io.input;

import org.jspecify.annotations.NullMarked;
