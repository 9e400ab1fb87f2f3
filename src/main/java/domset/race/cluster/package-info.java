/** One race across machines, on Akka Cluster. Loaded only when asked for. Internal. */
@NullMarked
package domset.race.cluster;

import org.jspecify.annotations.NullMarked;
