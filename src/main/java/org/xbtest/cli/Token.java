package org.xbtest.cli;

import java.util.List;
import java.util.Optional;

/** One option of a command line, under its shortest name. */
record Token(String option, Optional<String> value) {
    boolean is(String... options) {
        return List.of(options).contains(option);
    }

    /** As one word, so that a value which starts with a dash stays a value. */
    String word() {
        return value.map(text -> option + "=" + text).orElse(option);
    }

    @Override
    public String toString() {
        return value.map(text -> option + " " + text).orElse(option);
    }
}
