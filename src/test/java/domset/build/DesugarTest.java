package domset.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesugarTest {
  /** Every kind of target, capture and conversion. */
  public static final class Lambdas implements Supplier<List<Object>> {
    private final long base = 1L << 40;

    private static long twice(long value) {
      return 2 * value;
    }

    @Override
    public List<Object> get() {
      double half = Double.parseDouble("0.5");
      List<String> words = new ArrayList<>();
      List.of("ab", "c").forEach(words::add);
      return List.of(
          IntStream.of(3).mapToDouble(i -> base + half * i).sum(),
          IntStream.of(-3).mapToLong(Lambdas::twice).sum(),
          Stream.of(4).map(Lambdas::twice).toList(),
          Stream.of(5).mapToDouble(Integer::intValue).sum(),
          words.stream().map(String::length).toList(),
          words.stream().map(StringBuilder::new).map(CharSequence::toString).toList(),
          words.stream().toArray(String[]::new).length,
          Stream.of('x').mapToInt(Character::charValue).sum(),
          IntStream.range(0, 2).<Runnable>mapToObj(i -> () -> {}).distinct().count());
    }
  }

  @Test
  void theRewrittenClassesDoWhatTheLambdasDid(@TempDir Path root) throws Exception {
    Path folder = Files.createDirectories(root.resolve("domset/build"));
    for (String file : List.of("DesugarTest.class", "DesugarTest$Lambdas.class")) {
      try (InputStream in = DesugarTest.class.getResourceAsStream(file)) {
        Files.copy(in, folder.resolve(file));
      }
    }
    Desugar.rewrite(root);
    assertThat(
            Files.readString(
                folder.resolve("DesugarTest$Lambdas.class"), StandardCharsets.ISO_8859_1))
        .doesNotContain("metafactory");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
      Supplier<?> rewritten =
          (Supplier<?>) loader.loadClass(Lambdas.class.getName()).getConstructor().newInstance();
      assertThat(rewritten.get()).isEqualTo(new Lambdas().get());
    }
  }
}
