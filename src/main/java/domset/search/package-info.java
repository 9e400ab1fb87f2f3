/** What a search implements. Searches are plain Java and run on one thread at a time. Internal. */
@NullMarked
package domset.search;

import org.jspecify.annotations.NullMarked;
