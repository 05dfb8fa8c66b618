package org.xbtest.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.xbtest.json.Nearest;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Parses a command line with picocli, and gives each way of getting it wrong its message ID. */
final class Arguments {
    private Arguments() {}

    static CommandLine parser(Object options) {
        CommandLine parser = new CommandLine(options)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110);
        parser.registerConverter(Path.class, Arguments::path);
        return parser;
    }

    /** Fills the options in, or refuses. */
    static void parse(Object options, List<String> words) {
        CommandLine parser = parser(options).setOverwrittenOptionsAllowed(true);
        try {
            CommandLine.ParseResult result = parser.parseArgs(words.toArray(String[]::new));
            for (OptionSpec option : result.matchedOptionsSet()) {
                // A flag may be repeated; a second value would silently replace the first.
                if (!option.isMultiValue()
                        && option.arity().max() > 0
                        && Collections.frequency(result.matchedOptions(), option) > 1) {
                    throw new Refusal(CliMessages.OPTION_REPEATED.with(option.shortestName()));
                }
            }
        } catch (CommandLine.ParameterException e) {
            throw new Refusal(explain(e, parser));
        }
    }

    /** The options of a test run in the order given, with clusters and attached values taken apart. */
    static List<Token> tokens(List<String> words) {
        CommandLine parser = parser(new RunOptions()).setOverwrittenOptionsAllowed(true);
        try {
            Map<String, Iterator<String>> values = new HashMap<>();
            List<Token> tokens = new ArrayList<>();
            for (OptionSpec option :
                    parser.parseArgs(words.toArray(String[]::new)).matchedOptions()) {
                Iterator<String> own = values.computeIfAbsent(
                        option.shortestName(),
                        name -> option.originalStringValues().iterator());
                String value = own.hasNext() ? own.next() : "";
                if (option.arity().max() > 0) {
                    tokens.add(new Token(option.shortestName(), Optional.of(value)));
                } else if (!value.equalsIgnoreCase("false")) {
                    tokens.add(new Token(option.shortestName(), Optional.empty()));
                }
            }
            return tokens;
        } catch (CommandLine.ParameterException e) {
            throw new Refusal(explain(e, parser));
        }
    }

    private static Message explain(CommandLine.ParameterException error, CommandLine parser) {
        if (error instanceof CommandLine.UnmatchedArgumentException unmatched) {
            List<String> words = unmatched.getUnmatched();
            String first = words.get(0);
            return first.startsWith("-")
                    ? CliMessages.UNKNOWN_OPTION
                            .with(first)
                            .advise(
                                    first.startsWith("--")
                                            ? Nearest.guess(
                                                    first,
                                                    parser.getCommandSpec()
                                                            .optionsMap()
                                                            .keySet())
                                            : "")
                    : CliMessages.LOOSE_WORDS.with(words.size(), String.join(" ", words));
        }
        if (error instanceof CommandLine.MissingParameterException missing) {
            return CliMessages.VALUE_MISSING.with(name(missing.getMissing().get(0)));
        }
        ArgSpec option = error.getArgSpec();
        if (option == null) {
            return CliMessages.BAD_VALUE.with("", "command line", String.valueOf(error.getMessage()));
        }
        return CliMessages.BAD_VALUE.with(
                String.valueOf(error.getValue()), "value for " + name(option), wanted(option));
    }

    private static String wanted(ArgSpec option) {
        Class<?> type = option.auxiliaryTypes()[0];
        if (type.isEnum()) {
            return "the choices are "
                    + String.join(", ", option.completionCandidates()).toLowerCase(Locale.ROOT);
        }
        if (type == TimeLimit.class) {
            return "give whole seconds above 0, or a number with m or h";
        }
        return type == Path.class ? "it is not a usable path" : "it must be a number";
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.shortestName() : argument.paramLabel();
    }

    /** An empty path would mean the working directory; it is nearly always an unset shell variable. */
    private static Path path(String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("empty");
        }
        return Path.of(text);
    }
}
