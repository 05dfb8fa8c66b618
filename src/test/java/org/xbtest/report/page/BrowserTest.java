package org.xbtest.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xbtest.device.Card;
import org.xbtest.device.Sensor;
import org.xbtest.testing.Lab;
import org.xbtest.testing.Tool;

/** The pages in headless Chromium. */
class BrowserTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)><b id=injected>";
    /** Added to a copy of the page: types into its search box, and notes what the browser has fetched. */
    private static final String PROBE = """
            <script>
            const search = document.querySelector('input');
            search.value = 'rx_bad_fcs';
            search.dispatchEvent(new Event('input'));
            document.body.dataset.shown = [...document.querySelectorAll('.row:not([hidden]) summary b')].map(b => b.textContent);
            document.body.dataset.fetched = performance.getEntriesByType('resource').length;
            document.body.dataset.injected = document.querySelectorAll('img, #injected').length;
            document.body.dataset.overflow = document.documentElement.scrollWidth > innerWidth;
            </script>""";

    @TempDir
    Path folder;

    @Test
    void aRunsPageDrawsSearchesAndKeepsTextAsText() throws Exception {
        Lab lab = new Lab(folder).wrapping(card -> withSensorCalled(card, "</script>" + MARKUP));
        Path file = Files.writeString(folder.resolve(MARKUP + ".json"), """
                {'testcases': {'gt_mac': {'0': {'global_config': {'comment': '</script>%1$s',
                  'test_sequence': [[1,'conf_25gbe_no_fec'], [1,'clear_status'], [9,'run'], [1,'check_status']]}}}},
                 'tasks': {'device_mgmt': {'sensor': [{'id': '</script>%1$s', 'type': 'thermal', 'warning_threshold': {'max': 1}}]}}}""".formatted(MARKUP));
        String page = load(lab.fileOn("sim", file, "--sim-fault", "bad_fcs@0.1")
                .exits(1)
                .directory()
                .resolve("report.html"));
        assertThat(page)
                .contains(
                        "<canvas",
                        "data-shown=\"ERROR ETH_004\"",
                        "&lt;b id=injected&gt;.json",
                        "&lt;b id=injected&gt; temperature");
    }

    @Test
    void aFleetsPageDoesToo() throws Exception {
        Lab lab = new Lab(folder);
        lab.run("-d", "sim", "-d", "sim#2", "-c", "verify", "-l", MARKUP).exits(0);
        lab.run("report", MARKUP, "-o", "fleet.html").exits(0);
        assertThat(load(folder.resolve("fleet.html"))).contains("Yield 100.0 %", "&lt;b id=injected&gt;/sim#2");
    }

    /** The page's own policy blocks every request, and a blocked one would show on the console. */
    private String load(Path page) throws Exception {
        Path probed = Files.writeString(
                folder.resolve("probed.html"), Files.readString(page).replace("</body>", PROBE + "</body>"));
        List<String> words = new ArrayList<>(List.of(
                ("--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update"
                                + " --disable-sync --enable-logging=stderr --window-size=500,800 --virtual-time-budget=2000 --dump-dom")
                        .split(" ")));
        if (System.getProperty("user.name").equals("root")) {
            words.add("--no-sandbox");
        }
        words.addAll(List.of(
                "--user-data-dir=" + folder.resolve("profile"), probed.toUri().toString()));
        String output = Tool.named("chromium")
                .run(folder, Map.of(), words.toArray(String[]::new))
                .exits(0)
                .console();
        assertThat(output.lines().filter(line -> line.contains(":CONSOLE"))).isEmpty();
        assertThat(output)
                .contains("default-src 'none'", "data-fetched=\"0\"", "data-injected=\"0\"", "data-overflow=\"false\"");
        return output;
    }

    private static Card withSensorCalled(Card card, String label) {
        Sensor real = card.sensors().get(0);
        List<Sensor> sensors = new ArrayList<>(card.sensors());
        sensors.add(with(Sensor.class, real, "label", label));
        return with(Card.class, card, "sensors", sensors);
    }

    private static <T> T with(Class<T> type, T real, String name, Object answer) {
        return type.cast(java.lang.reflect.Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> switch (method.getName()) {
                    case "equals" -> self == arguments[0];
                    default -> method.getName().equals(name) ? answer : method.invoke(real, arguments);
                }));
    }
}
