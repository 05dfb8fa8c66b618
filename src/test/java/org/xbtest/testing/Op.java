package org.xbtest.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * One operation on an IP, recorded or tapped.
 *
 * @param target the pointer's number, the register, the core's base or the command word; 0 for a slice
 * @param words unsigned; for a pointer, its whole address
 */
public record Op(double seconds, Kind kind, int target, List<Long> words) {
    /** A recorded word that has no meaning. */
    public static final long ANY = -1;

    public enum Kind {
        POINTER,
        WRITE,
        READ,
        BULK,
        COMMAND,
        SLICE_WRITE,
        SLICE_READ;

        public boolean changesCard() {
            return this != READ && this != BULK && this != SLICE_READ;
        }
    }

    /** Reads a line of an {@code .ops} file. */
    public static Op parse(String line) {
        String[] fields = line.split(" ", -1);
        Kind kind = Kind.valueOf(fields[1]);
        int target = switch (kind) {
            case SLICE_WRITE, SLICE_READ -> 0;
            case POINTER -> Integer.parseInt(fields[2]);
            default -> (int) hex(fields[2]);
        };
        int first = kind == Kind.SLICE_WRITE || kind == Kind.SLICE_READ ? 2 : 3;
        List<Long> words = Arrays.stream(fields).skip(first).map(Op::hex).toList();
        return new Op(Double.parseDouble(fields[0]), kind, target, words);
    }

    public boolean is(Kind otherKind, int otherTarget) {
        return kind == otherKind && target == otherTarget;
    }

    /** Without its time and, for a slice or a bulk read, without its words: {@code WRITE 0x15 0}. */
    public String brief() {
        return switch (kind) {
            case SLICE_WRITE, SLICE_READ -> kind.name();
            case COMMAND, BULK -> String.format(Locale.ROOT, "%s 0x%x", kind, target);
            default -> String.format(Locale.ROOT, "%s 0x%x %x", kind, target, words.get(0));
        };
    }

    private static long hex(String text) {
        return text.equals("-") ? ANY : Long.parseLong(text.replace("0x", ""), 16);
    }
}
