package org.xbtest.json;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in plain words why a text is not JSON. */
final class SyntaxCause {
    private static final Pattern CHARACTER_CODE = Pattern.compile("code (\\d+)");

    /** A phrase of Jackson's, and what it means that the file needs there. The first match counts. */
    private static final List<Map.Entry<String, String>> EXPECTATIONS = List.of(
            Map.entry("separate Object entries", "a comma or }"),
            Map.entry("separate Array entries", "a comma or ]"),
            Map.entry("a colon", "a colon"),
            Map.entry("start field name", "a member name in quotes"),
            Map.entry("hex-digit", "a hexadecimal digit of a \\u escape (write \\\\ for a backslash)"),
            Map.entry("for a comment", "the second character of // or /*"));

    private SyntaxCause() {}

    static String ofWord(String word, boolean leadingZero) {
        if (leadingZero) {
            return word + " has a leading zero, so it could be decimal or octal; write it without";
        }
        String lower = word.toLowerCase(Locale.ROOT);
        if (Set.of("true", "false", "null").contains(lower)) {
            return word + " must be written in lower case: " + lower;
        }
        return word + " is not a number, true, false or null; names and text need quotes";
    }

    static String ofJackson(String complaint) {
        if (complaint.contains("end-of-input")) {
            return complaint.contains("VALUE_STRING") || complaint.contains("closing") || complaint.contains("in field")
                    ? "the file ends inside a string; a closing quote is missing"
                    : "the file ends early; a closing } or ] is missing";
        }
        if (complaint.contains("close marker")) {
            return "this closing bracket does not match the last one opened";
        }
        Matcher code = CHARACTER_CODE.matcher(complaint);
        if (!code.find()) {
            return complaint.contains("exceeds") ? "this name or value is too long" : "this is not a valid value";
        }
        String wanted = EXPECTATIONS.stream()
                .filter(expectation -> complaint.contains(expectation.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("a value");
        return "found " + character(Integer.parseInt(code.group(1))) + " where " + wanted + " should be";
    }

    private static String character(int code) {
        if (code > ' ' && code <= '~') {
            return "'" + (char) code + "'";
        }
        int type = Character.getType(code);
        boolean curly = type == Character.INITIAL_QUOTE_PUNCTUATION || type == Character.FINAL_QUOTE_PUNCTUATION;
        return String.format(Locale.ROOT, "%s U+%04X", curly ? "the typographic quote" : "the character", code);
    }
}
