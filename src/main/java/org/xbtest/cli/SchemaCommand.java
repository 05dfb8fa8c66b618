package org.xbtest.cli;

import org.xbtest.json.SchemaDocs;
import org.xbtest.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code xbtest schema}. Its answer is JSON with or without {@code --json}. */
@Command(name = "schema", description = "Prints the JSON Schema of a test file, for editors.")
final class SchemaCommand extends Subcommand {
    @Mixin
    Reply reply = new Reply();

    @Override
    Outcome run(Context context) {
        context.console().write(SchemaDocs.bundle(TestCases.names()));
        return Outcome.PASSED;
    }
}
