package domset.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import domset.testing.Jar;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** The report in headless Chromium, wherever that is on the path or named by {@code -Dchromium}. */
@EnabledIf("hasChromium")
@Timeout(120)
class BrowserIT {
  private static final String HOSTILE = "</script><img src=x onerror=document.title='ran'>";

  @TempDir Path folder;
  private String page = "";

  private static Optional<String> chromium() {
    return Optional.ofNullable(System.getProperty("chromium"))
        .or(
            () ->
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                    .flatMap(
                        place ->
                            Stream.of(
                                Path.of(place, "chromium"), Path.of(place, "chromium-browser")))
                    .filter(Files::isExecutable)
                    .map(Path::toString)
                    .findFirst());
  }

  static boolean hasChromium() {
    return chromium().isPresent();
  }

  @BeforeEach
  void solve() throws Exception {
    Files.writeString(
        folder.resolve("town.csv"),
        "name,x,y\nmill,0,0\nsquare,1,0\nschool,2,0\nwell,1,1\n" + HOSTILE + ",9,0\n");
    Jar.Outcome outcome = Jar.run(folder, "town.csv", "--radius", "1", "--report", "page.html");
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    page = Files.readString(folder.resolve("page.html"));
  }

  /** The document once its scripts have run. */
  private String loaded(String html, int width) throws Exception {
    Path dump = folder.resolve("dump");
    // Chromium has no sandbox for root, and then starts only if told so.
    Process browser =
        new ProcessBuilder(
                chromium().orElseThrow(),
                "--headless",
                System.getProperty("user.name").equals("root")
                    ? "--no-sandbox"
                    : "--no-default-browser-check",
                "--disable-quic",
                "--disable-sync",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=" + width + ",900",
                "--dump-dom",
                Files.writeString(folder.resolve("shown.html"), html).toUri().toString())
            .redirectOutput(dump.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor()).isZero();
    } finally {
      browser.destroyForcibly();
    }
    return Files.readString(dump);
  }

  /** What a script returns that plays the reader. The page's policy would not let it run. */
  private String played(String script, int width) throws Exception {
    String player =
        """
        <script>
        const $ = id => document.getElementById(id);
        const type = text => { $("search").value = text; $("search").dispatchEvent(new Event("input")); };
        document.body.dataset.seen = encodeURIComponent((() => { %s })());
        </script></body>"""
            .formatted(script);
    Matcher seen =
        Pattern.compile("data-seen=\"([^\"]*)")
            .matcher(
                loaded(
                    page.replaceFirst("<meta http-equiv[^>]*>", "").replace("</body>", player),
                    width));
    assertThat(seen.find()).as("the script ends").isTrue();
    return java.net.URLDecoder.decode(seen.group(1), StandardCharsets.UTF_8);
  }

  @Test
  void itsOwnScriptRunsUnderItsPolicy() throws Exception {
    assertThat(page).doesNotContainPattern("<canvas[^>]* width=");
    assertThat(loaded(page, 1000)).containsPattern("<canvas[^>]* width=");
  }

  @Test
  void aNameIsFoundAndStaysText() throws Exception {
    assertThat(
            played(
                "type('img'); return [document.title, document.images.length, $('found').textContent, $('tip').textContent];",
                1000))
        .startsWith("town.csv,0,1 of 1," + HOSTILE + "\nChosen");
  }

  @Test
  void pointingShowsWhoCovers() throws Exception {
    assertThat(
            played(
                """
        const box = $("map").getBoundingClientRect(), scene = JSON.parse($("scene").textContent), v = scene.names.indexOf("well");
        const [x, y] = d3.zoomTransform($("map")).apply([scene.x[v], scene.y[v]]);
        $("map").dispatchEvent(new PointerEvent("pointermove", { clientX: box.left + x, clientY: box.top + y }));
        return $("tip").textContent;
        """,
                1000))
        .isEqualTo("well\nCovered by square");
  }

  @Test
  void zoomingRepaintsAndShowAllGoesBack() throws Exception {
    assertThat(
            played(
                """
        const first = $("map").toDataURL();
        $("closer").click();
        const closer = $("map").toDataURL();
        $("whole").click();
        return [closer === first, $("map").toDataURL() === first];
        """,
                1000))
        .isEqualTo("false,true");
  }

  @Test
  void theScaleBarFollowsTheZoom() throws Exception {
    assertThat(
            played(
                "const whole = $('map').dataset.scale; $('closer').click(); $('closer').click(); dispatchEvent(new Event('resize')); return [whole, $('map').dataset.scale];",
                1000))
        .isEqualTo("2,0.5");
  }

  @Test
  void aChangeOfHeightDoesNotStretchTheDrawing() throws Exception {
    assertThat(
            played(
                "$('map').style.height = '200px'; dispatchEvent(new Event('resize')); return $('map').height / devicePixelRatio;",
                1000))
        .isEqualTo("200");
  }

  @Test
  void theTableSortsBothWays() throws Exception {
    assertThat(
            played(
                """
        const sorted = () => { $("chosen").rows[0].cells[1].click(); return [...$("chosen").tBodies[0].rows].map(row => row.cells[1].textContent); };
        return [sorted(), sorted()];
        """,
                1000))
        .isEqualTo("4,1,1,4");
  }

  @Test
  void nothingSticksOutOfANarrowWindow() throws Exception {
    assertThat(played("return document.documentElement.scrollWidth <= innerWidth;", 500))
        .isEqualTo("true");
  }
}
