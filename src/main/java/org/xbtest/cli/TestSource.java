package org.xbtest.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.xbtest.json.JsonFile;
import org.xbtest.json.Node;
import org.xbtest.message.Refusal;
import org.xbtest.report.ReportMessages;
import org.xbtest.result.IoCause;

/**
 * A test file as it was read, once: the run and the copy in the result directory are sure to be the same.
 */
final class TestSource {
    private static final String KIND = "test file";

    private final Path path;
    private final byte[] bytes;

    TestSource(Path path) {
        this.path = path;
        this.bytes = JsonFile.bytes(path, KIND);
    }

    Path path() {
        return path;
    }

    Node parse() {
        return JsonFile.parse(bytes, path.toString(), KIND);
    }

    void copyTo(Path copy) {
        try {
            Files.write(copy, bytes, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw new Refusal(ReportMessages.CANNOT_WRITE.with(copy).advise(IoCause.of(e) + "."));
        }
    }
}
