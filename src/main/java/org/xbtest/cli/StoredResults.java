package org.xbtest.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.xbtest.message.Refusal;
import org.xbtest.report.diagnosis.Diagnoser;
import org.xbtest.report.model.ResultReader;
import org.xbtest.report.model.RunResult;
import org.xbtest.result.IoCause;

/** Result directories, as {@code report} and {@code compare} take them. */
final class StoredResults {
    private StoredResults() {}

    /** Those at or below the path; at least one. */
    static List<Path> under(Path root) {
        try {
            List<Path> found = ResultReader.find(root);
            if (found.isEmpty()) {
                throw new Refusal(
                        CliMessages.UNREADABLE_RESULT.with(root, "it holds no result.json and no xbtest.log"));
            }
            return found;
        } catch (IOException e) {
            throw unreadable(root, e);
        }
    }

    /** A stored diagnosis stands; a result that has none is diagnosed now. */
    static RunResult read(Path directory) {
        try {
            RunResult result = ResultReader.read(directory);
            return result.diagnoses().isEmpty() ? result.with(Diagnoser.of(result)) : result;
        } catch (IOException e) {
            throw unreadable(directory, e);
        }
    }

    private static Refusal unreadable(Path path, IOException cause) {
        return new Refusal(CliMessages.UNREADABLE_RESULT.with(path, IoCause.of(cause)));
    }
}
