package org.xbtest.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xbtest.json.Node;
import org.xbtest.json.Problems;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;

/** The two notations of the metadata files: objects keyed by index, and numbers written as strings. */
final class MetadataValues {
    private static final Pattern HEX = Pattern.compile("0[xX]0*(\\p{XDigit}{1,15})");
    private static final Pattern DECIMAL = Pattern.compile("(\\d{1,9})(\\.\\d*)?");
    private static final int HEXADECIMAL = 16;

    private MetadataValues() {}

    /** The members keyed "0", "1" and so on, in that order. A gap is a problem. */
    static List<Node> indexed(Node object, Problems problems) {
        List<Node> members = new ArrayList<>(object.members());
        members.sort(Comparator.comparingInt(member -> Integer.parseInt(member.name())));
        for (int i = 0; i < members.size() && object.isSound(); i++) {
            if (Integer.parseInt(members.get(i).name()) != i) {
                problems.add(
                        members.get(i),
                        DesignMessages.INDEX_GAP
                                .with(members.get(i).name(), object.path())
                                .advise("Expected \"" + i + "\""));
                break;
            }
        }
        return members;
    }

    /** Below 2^60, so that sums of addresses and sizes cannot wrap. */
    static long hex(Node node) {
        return Long.parseLong(digits(node, HEX, "0x and at most 15 significant hexadecimal digits"), HEXADECIMAL);
    }

    /** A fraction is dropped. */
    static int decimal(Node node) {
        return Integer.parseInt(digits(node, DECIMAL, "at most 9 decimal digits"));
    }

    static OptionalLong optional(Node node) {
        return node.exists() ? OptionalLong.of(node.asLong()) : OptionalLong.empty();
    }

    static String uuid(String written) {
        return written.strip().replace("-", "").toLowerCase(Locale.ROOT);
    }

    static Refusal refusal(Node where, Message message) {
        return new Refusal(message.at(where.place()));
    }

    private static String digits(Node node, Pattern form, String wanted) {
        Matcher matcher = form.matcher(node.asText());
        if (!matcher.matches()) {
            throw refusal(
                    node,
                    DesignMessages.NOT_A_NUMBER
                            .with(node.fileKind(), node.path())
                            .advise("Found \"" + node.asText() + "\"; expected " + wanted));
        }
        return matcher.group(1);
    }
}
