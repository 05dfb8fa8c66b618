package org.xbtest.device.linux;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The terminal on standard output, if that is one. */
public final class Terminal {
    private static final int STANDARD_OUTPUT = 1;
    private static final long TIOCGWINSZ = 0x5413;

    private Terminal() {}

    private static final class Calls {
        static {
            Native.register(Calls.class, Platform.C_LIBRARY_NAME);
        }

        private Calls() {}

        static native int ioctl(int descriptor, long request, short[] result);
    }

    /** Needs no native code, so a run into a pipe never loads JNA for it. */
    public static boolean isPresent() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + STANDARD_OUTPUT))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException e) {
            return false;
        }
    }

    /** Rows, then columns, as they are now; 24 by 80 if the terminal does not say. */
    public static int[] size() {
        short[] window = new short[4];
        boolean known;
        try {
            known = Calls.ioctl(STANDARD_OUTPUT, TIOCGWINSZ, window) == 0 && window[0] > 0 && window[1] > 0;
        } catch (LinkageError noNativeCode) {
            known = false;
        }
        return known ? new int[] {window[0], window[1]} : new int[] {24, 80};
    }
}
