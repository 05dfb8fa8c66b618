package org.xbtest.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Turns a fuzzer's bytes into a damaged copy of a sound text, so that most inputs get past the syntax. Byte 0 picks the
 * text. If byte 1 is 0, the rest is the whole file. If not, every three bytes are an edit: two pick a token, and the
 * third what replaces it.
 */
record Damage(byte[] bytes) {
    private static final int MOST_EDITS = 8;
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\\n]*\"|[\\w.+-]+");
    private static final List<String> ODD =
            List.of(("0 1 -1 2 3 4 7 31 64 100 255 65536 2147483647 2147483648 4294967295 4294967296"
                            + " 9223372036854775807 18446744073709551616 0.5 1e-320 1e308 1e999 NaN null true false [] {} [[]] [null] \"\""
                            + " \"0\" \"-1\" \"99999999999\" \"0x\" \"0xffffffffffffffff\" \"\\u0000\" \"\\ud800\" \"%s<b>\" \"default\" ")
                    .split(" ", -1));

    <T> T pick(List<T> choices) {
        return choices.get(at(0) % choices.size());
    }

    byte[] to(String sound) {
        if (at(1) == 0) {
            return Arrays.copyOfRange(bytes, Math.min(2, bytes.length), bytes.length);
        }
        String text = sound;
        for (int i = 2; i + 2 < bytes.length && i < 2 + 3 * MOST_EDITS; i += 3) {
            text = edit(text, at(i) << Byte.SIZE | at(i + 1), at(i + 2));
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** The upper choices take another token from nearby, which is likely to mean something. */
    private static String edit(String text, int place, int choice) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        if (tokens.isEmpty()) {
            return text;
        }
        MatchResult token = tokens.get(place % tokens.size());
        String replacement = choice < 192
                ? ODD.get(choice % ODD.size())
                : tokens.get(Math.floorMod(place + choice - 224, tokens.size())).group();
        return text.substring(0, token.start()) + replacement + text.substring(token.end());
    }

    private int at(int index) {
        return index < bytes.length ? Byte.toUnsignedInt(bytes[index]) : 0;
    }
}
