package org.xbtest.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xbtest.message.Refusal;

class JsonFileTest {
    private static Node parse(String text) {
        return parse(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Node parse(byte[] bytes) {
        return JsonFile.parse(bytes, "t.json", "test file");
    }

    @Test
    void readsWhatPeopleWrite() {
        Node root = parse("""
                # it's 0x10
                { /* "a": 010 */ 'a': [1., .5, 0x1f, -0X10,], // isn't
                  "Comment": {"x": [0x1, 1], "x": 2}, "comment": "C:\\dir", "COMMENT": null,
                  "b": "tab\there 0x1f", "c": true,
                }
                """);
        assertThat(root.display()).isEqualTo("{\"a\":[1,0.5,31,-16],\"b\":\"tab\\there 0x1f\",\"c\":true}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEachEncodingWithOrWithoutAMark(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            Node a = parse((mark + "{\"a\": \"é\"}").getBytes(Charset.forName(encoding)))
                    .get("a");
            assertThat(a.asText()).isEqualTo("é");
            assertThat(a.place()).hasToString("t.json:1:2");
        }
    }

    @Test
    void codePageBytesAreForCommentsOnly() {
        Charset windows = Charset.forName("windows-1252");
        assertThat(parse("{/* 90°*/ \"comment\": \"café\", \"a\": 1}".getBytes(windows))
                        .display())
                .isEqualTo("{\"a\":1}");
        assertThatThrownBy(() -> parse("{\"a\": \"café\"}".getBytes(windows))).hasMessageContaining("not UTF-8");
    }

    @Test
    void nodesKnowTheirPathAndPlace() {
        Node root = parse("{\"comment\": \"two\r\nlines\",\r\n  \"Seq\": [\r\n 7, {\"x\": 1}]}");
        Node entry = root.get("seq").elements().get(1);
        assertThat(root.get("SEQ").name()).isEqualTo("Seq");
        assertThat(root.get("seq").place()).hasToString("t.json:3:3");
        assertThat(entry.get("x")).hasToString("Seq[1].x at t.json:4:6");
        assertThat(entry.get("y").get("z")).hasToString("Seq[1].y.z at t.json:4:5");
        assertThat(entry.get("y").get("z").number(9)).isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": 010}               | 1:7  | leading zero
            {"a": 1, "a": 2}         | 1:10 | given twice
            {"a": 1, "A": 2}         | 1:10 | only in letter case
            /* nothing */            | 1:1  | empty
            ``                       | 1:1  | empty
            [1]                      | 1:1  | must be an object
            {} {}                    | 1:2  | more text follows
            {}}                      | 1:2  | more text follows
            {"a": True}              | 1:7  | lower case
            {"a": run}               | 1:7  | need quotes
            {a: 1}                   | 1:2  | need quotes
            {0x1: 1}                 | 1:2  | needs quotes
            {"a": 1e99999999999}     | 1:7  | not a number
            {"a": 1 "b": 2}          | 1:9  | a comma or }
            {"a": [1 2]}             | 1:10 | a comma or ]
            {"a": [1,,2]}            | 1:10 | a value should be
            {"a" 1}                  | 1:6  | a colon
            {“a”: 1}                 | 1:2  | typographic quote
            {"a": [1}                | 1:9  | does not match
            {"a": 1                  | 1:8  | ends early
            {"a": "x                 | 1:9  | closing quote
            {"a": 1 /* x }           | 1:9  | never closed
            """)
    void refusesWithCauseAndPlace(String text, String place, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("JPR_013", "t.json:" + place + ":", cause);
    }

    @Test
    void noDamageToAFileGivesAnythingButARefusal() {
        String good = "{'test_sequence': [[1, 'run'], {\"duration\": 0x1f, \"mode\": 1.5e3}], /* c */ 'count': -.5} #";
        String junk = "{}[],:'\"\\/*#-.0ex \n";
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            char[] text = good.toCharArray();
            for (int slips = 0; slips <= i % 3; slips++) {
                text[random.nextInt(text.length)] = junk.charAt(random.nextInt(junk.length()));
            }
            try {
                JsonSchema.load("sample").check(parse(new String(text)), new Problems());
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageContaining("t.json:");
            }
        }
    }

    @Test
    void depthAndValueLimitsAreExact() {
        assertThat(parse("{'a':" + "[".repeat(63) + "]".repeat(63) + "}").exists())
                .isTrue();
        assertThatThrownBy(() -> parse("{'a':" + "[".repeat(64) + "]".repeat(64) + "}"))
                .hasMessageContaining("limit of 64");
        assertThatThrownBy(() -> parse("{'a':[" + "0,".repeat(999_999) + "]}\n"))
                .hasMessageContaining("1,000,000");
    }

    @Test
    void missingFilesAndFoldersAreNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> JsonFile.read(folder.resolve("no.json"), "test file"))
                .hasMessageContainingAll("ITF_003", "no.json");
        assertThatThrownBy(() -> JsonFile.read(folder, "test file")).hasMessageContaining("directory");
    }
}
