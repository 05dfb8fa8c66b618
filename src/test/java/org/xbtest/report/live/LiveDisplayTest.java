package org.xbtest.report.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.report.ConsoleWriter;
import org.xbtest.report.LogLine;
import org.xbtest.result.Event;
import org.xbtest.result.Listener;
import org.xbtest.result.Origin;
import org.xbtest.result.Track;
import org.xbtest.result.Verdict;

class LiveDisplayTest {
    private static final Track TRACK = new Track(
            "gt_mac 0",
            Origin.of("GT_MAC[0]"),
            List.of(),
            List.of(new Track.Entry("", 100), new Track.Entry("", 300)),
            List.of());
    private static final Event.Logged ERROR =
            new Event.Logged(TRACK.origin(), new Id2("ETH_004").with(5, "\033[2J" + "x".repeat(200)));

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ConsoleWriter writer = new ConsoleWriter(out);

    @ParameterizedTest
    @ValueSource(ints = {80, 30, 200})
    void theLastFrameFitsAndShowsProgressSensorsAndTrouble(int columns) {
        String screen = show(new LiveDisplay(writer, () -> new int[] {24, columns}, false, false));
        assertThat(screen).doesNotContain("\033[2J", "\033[3").contains("21:00.0");
        String last = screen.substring(screen.lastIndexOf("xbtest  "));
        assertThat(last.lines()).allMatch(line -> line.length() < columns);
        if (columns >= 80) {
            assertThat(last).contains("62 W 45 C", "0:05:00 left", "1/2 1 FAILED", "ERROR ETH_004");
            String bar = last.replaceAll("(?s).*\\[(#+-+)].*", "$1");
            assertThat(bar.lastIndexOf('#') + 1).isEqualTo(bar.length() / 4);
        }
    }

    @Test
    void colourIsOnlyAdded() {
        assertThat(show(new LiveDisplay(writer, () -> new int[] {24, 80}, false, true)))
                .contains("\033[31mFAILED\033[0m");
    }

    @Test
    void aHundredCardsFitTheHeight() {
        List<CardView> cards = IntStream.range(0, 100)
                .mapToObj(n -> new CardView("sim#" + n, List.of("001_verify")))
                .toList();
        assertThat(Frame.of(cards, true, List.of("a", "b"), "", 24, 80))
                .hasSize(23)
                .contains("... and 83 more", "b");
    }

    @Test
    void aRefusalIsShownWhole() {
        try (LiveDisplay display = new LiveDisplay(writer, () -> new int[] {24, 80}, false, false)) {
            display.expect("sim", List.of("001_t"));
            display.test("sim", "001_t").on(0, ERROR);
        }
        writer.flush(10_000);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(LogLine.plain(ERROR) + "\n");
    }

    private String show(LiveDisplay display) {
        display.expect("21:00.0", List.of("001_t"));
        Listener test = display.test("21:00.0", "001_t");
        List.of(
                        new Event.Planned(List.of(TRACK)),
                        new Event.SensorsRead(1, true, OptionalDouble.of(62), OptionalDouble.of(45)),
                        new Event.EntryStarted(TRACK, 1),
                        ERROR,
                        new Event.EntryEnded(TRACK, 1, List.of(Verdict.FAILED)))
                .forEach(event -> test.on(0, event));
        display.close();
        writer.flush(10_000);
        return out.toString(StandardCharsets.UTF_8);
    }
}
