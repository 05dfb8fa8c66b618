package org.xbtest.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.xbtest.message.Refusal;
import org.xbtest.result.IoCause;

/** Guards a file that the user names as an output: a slip must not replace something that xbtest did not write. */
public final class OwnFile {
    private static final int HEAD_BYTES = 400;

    private OwnFile() {}

    /** @param mark what stands near the start of every such file of ours */
    public static void requireReplaceable(Path path, String mark) {
        if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (!Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new Refusal(ReportMessages.WILL_NOT_REPLACE.with(path));
        }
        try (InputStream in = Files.newInputStream(path)) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
            if (!head.isEmpty() && !head.contains(mark)) {
                throw new Refusal(ReportMessages.WILL_NOT_REPLACE.with(path));
            }
        } catch (IOException e) {
            throw new Refusal(ReportMessages.CANNOT_WRITE.with(path).advise(IoCause.of(e) + "."));
        }
    }
}
