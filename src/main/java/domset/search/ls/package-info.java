/** Local search. Internal. */
@NullMarked
package domset.search.ls;

import org.jspecify.annotations.NullMarked;
