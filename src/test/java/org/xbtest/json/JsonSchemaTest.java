package org.xbtest.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;

class JsonSchemaTest {
    private final Problems problems = new Problems();

    private Node check(String text) {
        Node root = JsonFile.parse(text.getBytes(StandardCharsets.UTF_8), "t.json", "test file");
        return JsonSchema.load("sample").check(root, problems);
    }

    @Test
    void forgivesCaseAndNumberForms() {
        Node root = check("""
                {"Test_Sequence": [{"DURATION": 60.0, "mode": "RUN"}], "threshold": 90, "size": 1024,
                 "lanes": {"1": {"UTILISATION": 5, "Name": "x"}}, "address": "TEST_ADDRESS"}
                """);
        assertThat(problems.all()).isEmpty();
        assertThat(root.isSound()).isTrue();
        assertThat(root.get("test_sequence").display()).isEqualTo("[{\"DURATION\":60,\"mode\":\"run\"}]");
        assertThat(root.get("threshold").asDouble()).isEqualTo(90.0);
        assertThat(root.get("size").asText()).isEqualTo("1024");
        assertThat(root.get("address").asText()).isEqualTo("test_address");
    }

    @Test
    void shortEntriesBecomeObjectsWithOneWarning() {
        Node root = check("{'test_sequence': [[1, 'run'], [2, 'CHECK_STATUS']]}");
        assertThat(root.get("test_sequence").elements().get(1).display())
                .isEqualTo("{\"duration\":2,\"mode\":\"check_status\"}");
        assertThat(problems.all()).extracting(Message::id).containsExactly("ITF_128");
        assertThat(problems.refuses()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'treshold': 1}                                       | JPR_011 | Did you mean "threshold"?
            {'zzz': 1}                                            | JPR_011 | Allowed: test_sequence, threshold
            {'lanes': {'4': {}}}                                  | JPR_011 | Allowed: 0 to 3
            {'lanes': {'0': {'utilization': 1}}}                  | JPR_011 | Did you mean "utilisation"?
            {'lanes': {'0': {'utilisation': 101, 'on': true}}}    | CMN_015 | lanes.0.utilisation
            {'lanes': {}}                                         | ITF_044 | at least 1
            {'lanes': []}                                         | JPR_012 | an object
            {'lanes': null}                                       | JPR_012 | null
            {'count': '1'}                                        | JPR_004 | the string "1"
            {'count': 1.5}                                        | JPR_004 | a whole number
            {'count': 1.00000000000000000001}                     | JPR_004 | a whole number
            {'count': -1}                                         | JPR_007 | -1
            {'count': 9223372036854775808}                        | JPR_007 | 9223372036854775808
            {'threshold': 1e999999999}                            | JPR_007 | threshold
            {'address': 'test_adress'}                            | JPR_900 | Did you mean "test_address"?
            {'sensor': []}                                        | ITF_115 | sensor
            {'sensor': [1, 2, 3]}                                 | ITF_119 | 2
            {'test_sequence': []}                                 | ITF_094 | test_sequence
            {'test_sequence': [[1]]}                              | ITF_067 | test_sequence[0]
            {'test_sequence': [{'mode': 'run'}]}                  | ITF_044 | test_sequence[0].duration
            {'test_sequence': [{'mode': 'run', 'duration': 0}]}   | CMN_014 | 1 to 4294967295
            {'test_sequence': [{'mode': 'rnu', 'duration': 1}]}   | CMN_001 | Did you mean "run"?
            """)
    void eachBreachIsOneMessage(String text, String id, String words) {
        assertThat(check(text).isSound()).isFalse();
        assertThat(problems.all()).extracting(Message::id).containsExactly(id);
        assertThat(problems.all().get(0).text()).startsWith("t.json:1:").contains(words);
        assertThatThrownBy(problems::throwIfRefusing).isInstanceOf(Refusal.class);
    }

    @Test
    void whatIsRejectedIsHiddenAndTheRestStays() {
        Node root = check("{'count': 'x', 'size': 'a',\n'test_sequence': [[0, 'run'],\n[2, 'run']], 'zzz': 1}");
        assertThat(root.members()).extracting(Node::name).containsExactly("size", "test_sequence");
        assertThat(root.mentions("count")).isTrue();
        assertThat(root.get("count").exists()).isFalse();
        assertThat(root.get("count").isSound()).isFalse();
        assertThat(root.get("threshold").isSound()).isTrue();
        assertThat(root.get("test_sequence").elements()).extracting(Node::path).containsExactly("test_sequence[1]");
        assertThat(problems.all()).extracting(Message::id).containsExactly("JPR_004", "ITF_128", "CMN_014", "JPR_011");
    }

    @Test
    void aSubtreeKeepsItsPaths() {
        Node root = JsonFile.parse("{'a': {'count': []}}".getBytes(StandardCharsets.UTF_8), "t.json", "test file");
        JsonSchema.load("sample").check(root.get("a"), problems);
        JsonSchema.load("sample").check(root.get("a"), problems);
        assertThat(problems.all()).singleElement().asString().contains("t.json:1:8:", "a.count");
        assertThat(root.isSound()).isTrue();
    }

    @Test
    void aRefusalIsShownAfterAnyNumberOfWarnings() {
        for (int i = 0; i < 300; i++) {
            problems.add(JsonMessages.SHORT_FORM.with(i));
        }
        problems.add(JsonMessages.EMPTY_LIST.with("sensor"));
        assertThat(problems.all()).hasSize(202).extracting(Message::id).endsWith("ITF_115", "JPR_901");
    }
}
