package org.xbtest.device.linux;

import java.nio.file.Path;
import java.util.List;

/**
 * The device nodes of one queue. QDMA has one node for both directions.
 *
 * @param onInvalid the next step after EINVAL, which each driver gives for reasons of its own
 */
record DmaQueue(String driver, Path toCard, Path fromCard, String onInvalid) {
    List<Path> nodes() {
        return toCard.equals(fromCard) ? List.of(toCard) : List.of(toCard, fromCard);
    }

    int openFlags(Path node) {
        if (toCard.equals(fromCard)) {
            return Libc.O_RDWR | Libc.O_CLOEXEC;
        }
        return (node.equals(toCard) ? Libc.O_WRONLY : Libc.O_RDONLY) | Libc.O_CLOEXEC;
    }
}
