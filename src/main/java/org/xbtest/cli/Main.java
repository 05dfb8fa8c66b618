package org.xbtest.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Not System.out, which would swallow the error of a closed pipe.
        Host host = new Host(System.getenv(), Path.of(""), new FileOutputStream(FileDescriptor.out));
        System.exit(new Program(host).run(args));
    }
}
