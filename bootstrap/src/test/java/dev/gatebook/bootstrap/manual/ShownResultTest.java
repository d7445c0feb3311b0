package dev.gatebook.bootstrap.manual;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShownResultTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | {"a": 1, "b": "usr_…"} | {"b":"usr_01","a":1} | true
            true  | {"a": "usr_…"}         | {"a":"app_01"}       | false
            true  | {"a": 1}               | {"a":1,"b":2}        | false
            true  | {"a": 1, "b": null}    | {"a":1}              | false
            true  | [1, 2]                 | [2,1]                | false
            true  | "1"                    | 1                    | false
            true  | "a" "b"                | "a"                  | false
            true  | []                     | ''                   | false
            true  | true                   | Not found            | false
            false | Read … entries.        | Read 12 entries.     | true
            false | Read … entries.        | Read 12 entries!     | false
            """)
    void onlyAnEllipsisAndTheLayoutOfJsonMayDiffer(boolean isJson, String shown, String printed, boolean matches) {
        assertThat(new ShownResult(isJson, shown).matches(printed)).isEqualTo(matches);
    }
}
