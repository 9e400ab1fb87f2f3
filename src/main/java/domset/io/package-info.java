/** Readers and writers of graph files. Internal. */
@NullMarked
package domset.io;

import org.jspecify.annotations.NullMarked;
