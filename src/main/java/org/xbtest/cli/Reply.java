package org.xbtest.cli;

import java.util.List;
import java.util.Map;
import org.xbtest.device.CardException;
import org.xbtest.json.JsonText;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.report.LogLine;
import org.xbtest.run.CardMessages;
import picocli.CommandLine.Option;

/** How a command answers: in lines for a person, or in JSON. */
final class Reply {
    @Option(names = "--json", description = "Answer in JSON.")
    boolean json;

    void send(Context context, Object asJson, List<String> asLines) {
        if (json) {
            context.console().write(JsonText.pretty(asJson));
        } else {
            asLines.forEach(line -> context.console().write(LogLine.oneLine(line) + "\n"));
        }
    }

    static Map<String, Object> describe(Message message) {
        return JsonText.object("severity", message.severity(), "id", message.id(), "text", message.text());
    }

    /** The reasons why the work failed; empty if it did not. */
    static List<Message> attempt(Runnable work) {
        try {
            work.run();
            return List.of();
        } catch (Refusal e) {
            return e.reasons();
        } catch (CardException e) {
            return List.of(CardMessages.of(e));
        }
    }
}
