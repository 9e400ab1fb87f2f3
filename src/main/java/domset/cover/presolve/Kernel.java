package domset.cover.presolve;

import domset.cover.Model;
import domset.cover.Packing;
import domset.cover.SetCover;
import domset.cover.constrained.FirstCover;
import domset.util.IntList;
import domset.util.Packer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What presolve leaves: the components whose bounds differ, and the way back. Immutable. */
public final class Kernel {
  private final List<Component> components;
  private final Lifting lifting;

  /** Made when first needed, as most kernels are only part of another. */
  private volatile int @Nullable [] growths;

  Kernel(List<Component> components, Lifting lifting) {
    this.components = List.copyOf(components);
    this.lifting = lifting;
  }

  /** Adds all of it to a kernel in the making, given each of its sets' numbers there. */
  void addTo(List<Component> parts, Lifting whole, int[] original) {
    whole.append(lifting, set -> original[set]);
    for (Component part : components) {
      int[] numbers = Arrays.stream(part.original()).map(set -> original[set]).toArray();
      parts.add(new Component(part.model(), numbers, part.lower(), part.cover()));
    }
  }

  /** The same for an instance of so many sets, given each of its sets' numbers there. */
  public Kernel within(int setCount, int[] original) {
    List<Component> parts = new ArrayList<>();
    Lifting whole = new Lifting(setCount);
    addTo(parts, whole, original);
    return new Kernel(parts, whole);
  }

  public List<Component> components() {
    return components;
  }

  /** The same with other bounds for its components. */
  public Kernel with(List<Component> parts) {
    return new Kernel(parts, lifting);
  }

  /**
   * With one component reduced further. An empty one holds its place, so that all others keep their
   * numbers, and its parts come last.
   */
  public Kernel refined(int component, Kernel parts) {
    List<Component> all = new ArrayList<>(components);
    all.set(component, new Component(SetCover.ofElements(0, List.of()), new int[0], 0, new int[0]));
    Lifting longer = lifting.copy();
    parts.addTo(all, longer, components.get(component).original());
    return new Kernel(all, longer);
  }

  /**
   * Gives each component its part of an original cover, mended where presolve has removed a set, if
   * that is cheaper.
   */
  public Kernel startingFrom(int[] cover) {
    BitSet chosen = new BitSet();
    Arrays.stream(cover).forEach(chosen::set);
    return with(
        components.stream()
            .map(
                part -> {
                  int[] own =
                      FirstCover.of(
                          part.model(),
                          IntStream.range(0, part.original().length)
                              .filter(set -> chosen.get(part.original()[set]))
                              .toArray());
                  return own != null && part.model().value(own) < part.upper()
                      ? part.with(part.lower(), own)
                      : part;
                })
            .toList());
  }

  /** The original optimum less the sum of the components' optima. */
  public long offset() {
    return lifting.offset();
  }

  /** The size of what {@link #lift} gives. */
  public int liftedSize(List<int[]> covers) {
    int size = lifting.lift(new IntList()).length;
    for (int c = 0; c < components.size(); c++) {
      size += growth(c, new int[0], covers.get(c));
    }
    return size;
  }

  /** By how much that size grows when a component's cover is replaced. */
  public int growth(int component, int[] from, int[] to) {
    int[] each = Objects.requireNonNullElseGet(growths, lifting::growths);
    growths = each;
    int[] original = components.get(component).original();
    return Arrays.stream(to).map(set -> each[original[set]]).sum()
        - Arrays.stream(from).map(set -> each[original[set]]).sum();
  }

  /** Turns one cover per component into a cover of the original instance. */
  public int[] lift(List<int[]> covers) {
    IntList reduced = new IntList();
    for (int c = 0; c < components.size(); c++) {
      int[] original = components.get(c).original();
      for (int set : covers.get(c)) {
        reduced.add(original[set]);
      }
    }
    return lifting.lift(reduced);
  }

  /** All but the bounds of its components. A change here changes the format of checkpoints. */
  public void pack(Packer out) {
    lifting.pack(out);
    out.room(4).putInt(components.size());
    for (Component part : components) {
      Packing.pack(part.model(), out);
      out.putInts(part.original());
    }
  }

  /** Its components are still to be given their bounds. */
  public static Kernel unpack(Packer in, Function<Packer, Model> models) {
    Lifting lifting = Lifting.unpack(in);
    List<Component> parts = new ArrayList<>();
    for (int left = in.in().getInt(); left > 0; left--) {
      parts.add(new Component(models.apply(in), in.ints(), 0, new int[0]));
    }
    return new Kernel(parts, lifting);
  }
}
