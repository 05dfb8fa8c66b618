package org.xbtest.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One test that a card is to run.
 *
 * @param choice {@code -j} with a file, or {@code -c} with a name
 * @param flags the other options that apply to it, which {@code options} holds parsed
 */
record TestOrder(Token choice, List<Token> flags, RunOptions options) {
    static TestOrder of(Token choice, List<Token> flags, Map<List<Token>, RunOptions> parsed) {
        return new TestOrder(choice, flags, parsed.computeIfAbsent(flags, RunOptions::of));
    }

    Optional<Path> file(Host host) {
        return choice.is("-j") ? Optional.of(host.resolve(Path.of(name()))) : Optional.empty();
    }

    String name() {
        return choice.value().orElseThrow();
    }

    /** @param number its place on its card, from 1 */
    String label(int number) {
        String base = name().substring(name().lastIndexOf('/') + 1);
        String stem = choice.is("-j") && base.lastIndexOf('.') > 0 ? base.substring(0, base.lastIndexOf('.')) : base;
        return String.format(Locale.ROOT, "%03d_%s", number, stem);
    }

    String commandLine(String card) {
        return Stream.concat(Stream.of("xbtest -d " + card, choice), flags.stream())
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }
}
