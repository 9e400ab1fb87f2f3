package domset.search;

/**
 * One of the searches of a {@linkplain Algorithm.Style#TEAM team}. They {@link #run} on one machine
 * until an {@link Outlook} splits the component into cubes. From then on each slice explores a cube
 * or assists.
 */
public interface TeamSearch extends SoloSearch {
  /** As {@link TreeSearch#explore}, but the rest may be the same cube, begun or not. */
  Explored explore(Cube cube, long limit, Slice slice);

  /** Helps with the cube of another search on this machine. */
  void assist(Slice slice);
}
