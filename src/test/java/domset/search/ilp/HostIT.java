package domset.search.ilp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that uses OR-Tools itself, before or after the solver does. */
class HostIT {
  private static final String HOST =
      """
      import com.google.ortools.Loader;
      import com.google.ortools.sat.*;
      import domset.*;
      import java.nio.file.*;

      public class Host {
        public static void main(String[] steps) throws Exception {
          for (String step : steps) {
            if (step.equals("own")) {
              Loader.loadNativeLibraries();
              CpModel model = new CpModel();
              model.minimize(model.newIntVar(3, 9, "x"));
              System.out.println(new CpSolver().solve(model));
            } else {
              GraphBuilder ring = GraphBuilder.undirected();
              for (int v = 0; v < 60; v++) {
                ring.edge("" + v, "" + (v + 1) % 60).edge("" + v, "" + (v + 7) % 60);
              }
              Options ilp = Options.defaults().withWorkers("ilp").withSetting("presolve", "false");
              try (Solver solver = new Solver()) {
                System.out.println(solver.solve(ring.build(), ilp).isOptimal());
              }
            }
          }
          Path maps = Path.of("/proc/self/maps");
          System.out.println(!Files.exists(maps) ? 1 : Files.readAllLines(maps).stream()
              .filter(line -> line.contains("libjniortools"))
              .map(line -> line.substring(line.indexOf('/'))).distinct().count());
        }
      }
      """;

  @ParameterizedTest
  @CsvSource({"own,ours,OPTIMAL true 1", "ours,own,true OPTIMAL 1"})
  void oneCopyOfTheNativeLibraryServesBoth(
      String first, String second, String expected, @TempDir Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Host.java"), HOST);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process host =
        new ProcessBuilder(java, "-cp", "target/portfolio.jar", source.toString(), first, second)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .containsExactly(expected.split(" ", -1));
    assertThat(host.waitFor()).isZero();
  }
}
