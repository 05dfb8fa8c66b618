package org.xbtest.cli;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.xbtest.result.Outcome;

/** A command with a name. It is also the picocli object that its options are parsed into. */
interface Subcommand {
    /** By name. */
    Map<String, Supplier<Subcommand>> ALL = new TreeMap<>(Map.ofEntries(Map.entry("sim", SimCommand::new)));

    /** @throws org.xbtest.message.Refusal for bad input */
    Outcome run(Context context);
}
