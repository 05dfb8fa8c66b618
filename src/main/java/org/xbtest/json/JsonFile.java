package org.xbtest.json;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.xbtest.message.Refusal;

/** Reads a JSON file whose root is an object. Whatever goes wrong is a {@link Refusal} that names the cause. */
public final class JsonFile {
    private static final int MAX_MEBIBYTES = 16;
    private static final int MAX_BYTES = MAX_MEBIBYTES << 20;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private JsonFile() {}

    /** @param kind how messages call the file, such as "test file" */
    public static Node read(Path file, String kind) {
        return parse(decode(bytes(file, kind)), file.toString(), kind);
    }

    public static Node parse(byte[] bytes, String name, String kind) {
        requireSmall(bytes, name, kind);
        return parse(decode(bytes), name, kind);
    }

    /** The content of a file or pipe, of which no more than the size limit is ever read. */
    public static byte[] bytes(Path file, String kind) {
        if (Files.isDirectory(file)) {
            throw unreadable(file, kind, "it is a directory");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            requireSmall(bytes, file, kind);
            return bytes;
        } catch (NoSuchFileException e) {
            throw new Refusal(JsonMessages.FILE_MISSING.with(kind, file));
        } catch (AccessDeniedException e) {
            throw unreadable(file, kind, "this user has no permission to read it");
        } catch (IOException e) {
            throw unreadable(file, kind, "reading failed (" + e.getMessage() + ")");
        }
    }

    static Refusal unreadable(Object where, String kind, String cause) {
        return new Refusal(JsonMessages.UNREADABLE.with(kind, "JSON", cause).at(where));
    }

    private static void requireSmall(byte[] bytes, Object name, String kind) {
        if (bytes.length > MAX_BYTES) {
            throw unreadable(name, kind, "it is larger than the limit of " + MAX_MEBIBYTES + " MiB");
        }
    }

    private static Node parse(CharBuffer decoded, String name, String kind) {
        char[] text = decoded.array();
        int length = decoded.limit();
        if (length > 0 && text[0] == BYTE_ORDER_MARK) {
            length--;
            System.arraycopy(text, 1, text, 0, length);
        }
        try {
            return TreeReader.read(new Source(name, kind, text, length), text, length);
        } catch (OutOfMemoryError e) {
            throw unreadable(name, kind, "it holds more than fits in the memory given to Java (-Xmx)");
        }
    }

    /** Bytes that are not of the encoding become U+FFFD, which only comments may hold. */
    private static CharBuffer decode(byte[] bytes) {
        return encoding(bytes).decode(ByteBuffer.wrap(bytes));
    }

    /** A file starts with a byte-order mark or an ASCII character, so its first bytes give the encoding away. */
    private static Charset encoding(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(Integer.BYTES, bytes.length));
        if (start.startsWith("0000")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.startsWith("0000", Integer.BYTES)) {
            return Charset.forName("UTF-32LE");
        }
        if (start.startsWith("feff") || start.startsWith("00")) {
            return StandardCharsets.UTF_16BE;
        }
        if (start.startsWith("fffe") || start.startsWith("00", 2)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
