package domset.race.proof;

import domset.cover.presolve.Component;
import domset.cover.presolve.Kernel;
import domset.search.Cube;
import domset.util.Packer;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A race at one moment, component by component: all that another needs to go on from there. A
 * change to its bytes changes the format of checkpoints.
 */
public record RaceState(List<Part> parts) {
  /** Of a race that has not begun. */
  public static final RaceState FRESH = new RaceState(List.of());

  /** One component. */
  public record Part(long lower, int[] cover, Map<String, byte[]> notes, List<Work> works) {}

  /**
   * One worker on it.
   *
   * @param proofs its trials, if it is a tree search
   */
  public record Work(String worker, long usedNanos, long gainedAtNanos, List<Attempt> proofs) {}

  /**
   * A {@link Proof}: if a cover costs at most the limit, then one that does lies in these cubes.
   */
  public record Attempt(
      long limit,
      List<Cube> cubes,
      double finished,
      long nanos,
      double finishedAtLimit,
      long nanosAtLimit) {}

  /** The kernel with these bounds. */
  public Kernel on(Kernel kernel) {
    return kernel.with(
        IntStream.range(0, kernel.components().size())
            .mapToObj(
                i -> {
                  Component part = kernel.components().get(i);
                  return part.with(parts.get(i).lower(), parts.get(i).cover());
                })
            .toList());
  }

  public static RaceState before(Kernel kernel) {
    return new RaceState(
        kernel.components().stream()
            .map(part -> new Part(part.lower(), part.cover(), Map.of(), List.of()))
            .toList());
  }

  public void pack(Packer out) {
    out.putList(
        parts,
        part -> {
          out.room(8).putLong(part.lower());
          out.putInts(part.cover());
          out.putList(
              List.copyOf(part.notes().entrySet()),
              note -> {
                out.putText(note.getKey());
                out.putBytes(note.getValue());
              });
          out.putList(part.works(), work -> pack(work, out));
        });
  }

  private static void pack(Work work, Packer out) {
    out.putText(work.worker());
    out.room(16).putLong(work.usedNanos()).putLong(work.gainedAtNanos());
    out.putList(
        work.proofs(),
        proof -> {
          out.room(8).putLong(proof.limit());
          Cube.pack(proof.cubes(), out);
          out.room(32)
              .putDouble(proof.finished())
              .putLong(proof.nanos())
              .putDouble(proof.finishedAtLimit())
              .putLong(proof.nanosAtLimit());
        });
  }

  public static RaceState unpack(Packer in, int version) {
    return new RaceState(
        in.list(
            () ->
                new Part(
                    in.in().getLong(),
                    in.ints(),
                    in.list(() -> Map.entry(in.text(), in.byteArray())).stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                    in.list(() -> unpackWork(in, version)))));
  }

  /**
   * Version 1 has an order after each cube, and a forecast after each work, for the cases of {@code
   * dp}, which now starts them afresh.
   */
  private static Work unpackWork(Packer in, int version) {
    ByteBuffer numbers = in.in();
    Supplier<Cube> cubes =
        () -> {
          Cube cube = Cube.unpack(in);
          if (version == 1) {
            in.intsOrNull();
          }
          return cube;
        };
    Work work =
        new Work(
            in.text(),
            numbers.getLong(),
            numbers.getLong(),
            in.list(
                () ->
                    new Attempt(
                        numbers.getLong(),
                        in.list(cubes),
                        numbers.getDouble(),
                        numbers.getLong(),
                        numbers.getDouble(),
                        numbers.getLong())));
    numbers.position(numbers.position() + (version == 1 ? Double.BYTES + Integer.BYTES : 0));
    return work;
  }
}
