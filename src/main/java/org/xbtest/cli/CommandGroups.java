package org.xbtest.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.xbtest.message.Refusal;

/** Splits a command line into groups: consecutive {@code -d} options, with all that follows them up to the next. */
final class CommandGroups {
    /** These hold for the whole run, wherever they stand. */
    private static final String[] WHOLE_RUN = {
        "-D", "-l", "-L", "-f", "-F", "-t", "-h", "-v", "-m", "-g", "--repeat", "--detailed-exit-codes", "--metrics"
    };

    private final List<Token> tokens;
    private final List<Token> shared = new ArrayList<>();
    private final List<List<Token>> groups = new ArrayList<>();

    CommandGroups(List<Token> tokens) {
        this.tokens = tokens;
        boolean grouped = count("-d") > 1;
        List<Token> current = new ArrayList<>();
        Token previous = null;
        for (Token token : tokens) {
            boolean leading = grouped && previous == null && !token.is("-d");
            if (leading && !token.option().startsWith("--")) {
                throw new Refusal(CliMessages.MUST_BEGIN_WITH_CARD.message());
            }
            if (leading || token.is(WHOLE_RUN) || (!grouped && !token.is("-d", "-j", "-c"))) {
                shared.add(token);
                continue;
            }
            if (grouped && token.is("-d") && previous != null && !previous.is("-d")) {
                groups.add(current);
                current = new ArrayList<>();
            }
            current.add(token);
            previous = token;
        }
        groups.add(current);
    }

    /** The options that apply to every test. */
    List<Token> shared() {
        return shared;
    }

    /** Refuses what cannot go with {@code -D}, or with a request for information. */
    void check(RunOptions common) {
        Optional<Token> choice =
                tokens.stream().filter(token -> token.is("-d", "-j", "-c")).findFirst();
        if (common.cardFile != null && choice.isPresent()) {
            throw new Refusal(CliMessages.NOT_WITH_CARD_FILE.with(choice.get().option()));
        }
        Optional<Token> question = tokens.stream()
                .filter(token -> token.is("-h", "-v", "-m", "-g"))
                .findFirst();
        if (question.isPresent() && (common.cardFile != null || count("-d") > 1 || count("-j", "-c") > 1)) {
            throw new Refusal(CliMessages.NOT_WITH_SEVERAL.with(question.get().option()));
        }
    }

    Optional<String> firstCard() {
        return tokens.stream().filter(token -> token.is("-d")).findFirst().flatMap(Token::value);
    }

    Orders orders(int repeat) {
        if (count("-d") == 0) {
            throw new Refusal(CliMessages.OPTION_MISSING.with("-d"));
        }
        if (count("-d") > Orders.MOST_CARDS) {
            throw new Refusal(CliMessages.TOO_MANY.with("cards", count("-d"), "-d", Orders.MOST_CARDS));
        }
        Orders orders = new Orders(repeat);
        Map<List<Token>, RunOptions> parsed = new HashMap<>();
        for (List<Token> group : groups) {
            List<Token> flags = Stream.concat(
                            group.stream().filter(token -> !token.is("-d", "-j", "-c")), shared.stream())
                    .toList();
            List<TestOrder> tests = group.stream()
                    .filter(token -> token.is("-j", "-c"))
                    .map(choice -> TestOrder.of(choice, flags, parsed))
                    .toList();
            if (tests.isEmpty()) {
                boolean dangling =
                        count("-d") > 1 && tokens.get(tokens.size() - 1).is("-d");
                throw new Refusal(
                        dangling ? CliMessages.LAST_CARD_IDLE.message() : CliMessages.OPTION_MISSING.with("-j or -c"));
            }
            group.stream()
                    .filter(token -> token.is("-d"))
                    .forEach(card -> orders.add(card.value().orElseThrow(), tests));
        }
        return orders;
    }

    private long count(String... options) {
        return tokens.stream().filter(token -> token.is(options)).count();
    }
}
