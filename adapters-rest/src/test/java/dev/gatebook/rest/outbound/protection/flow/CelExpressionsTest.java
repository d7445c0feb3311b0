package dev.gatebook.rest.outbound.protection.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.shared.value.Refusal;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CelExpressionsTest {

    private final CelExpressions expressions = new CelExpressions();

    @Test
    void jsonGoesInAndComesOutAsItWas() {
        Map<String, Object> metadata = new HashMap<>(Map.of("n", 3L, "x", 1.5, "list", List.of("a", true)));
        metadata.put("none", null);

        assertThat(run("{'claims': user.app_metadata}", Map.of("app_metadata", metadata)))
                .isEqualTo(Map.of("claims", metadata));
        assertThat(run("{'deny': user.n + 1 > 2.5 && user.x < 2}", Map.of("n", 2, "x", new BigDecimal("1.50"))))
                .isEqualTo(Map.of("deny", true));
    }

    @Test
    void theBranchesOfAConditionMayDifferInType() {
        String expression =
                "user == null ? {'deny': 'No.'} : {'claims': {'domain': user.email.lowerAscii().split('@')[1], 'roles': user.roles.filter(role, role.matches('^[a-z]{2,8}$'))}}";

        assertThat(run(expression, null)).isEqualTo(Map.of("deny", "No."));
        assertThat(run(expression, Map.of("email", "A@B.example", "roles", List.of("ops", "X"))))
                .isEqualTo(Map.of("claims", Map.of("domain", "b.example", "roles", List.of("ops"))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'deny': |line 1",
                "{'deny': usr.id == ''}|usr",
                "{'deny': 1 + 'a'}|overload",
                "true|must give a map",
                "{'a': 'a'.matches('(?i)\u1C80')}|flag i",
                "{'a': [1].map(a, {a: a})}|map keys",
                "{'a': matches('a')}|overload",
                "{'a': 'a'.replace('a', 'b')}|replace",
                "{'deny': user.name.matches(user.email)}|fixed pattern",
                "{'deny': 'a'.matches('((a{1000}){1000}){1000}')}|counted repeats"
            })
    void whatCannotRunIsRefusedWhenItIsSaved(String expression, String cause) {
        assertThatThrownBy(() -> expressions.check(expression))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    static List<String> costly() {
        String ten = "[0,1,2,3,4,5,6,7,8,9]";
        return List.of(
                (ten + ".all(a, ").repeat(9) + "true" + ")".repeat(9),
                "(" + (ten + ".all(a, ").repeat(9) + "true" + ")".repeat(9) + " || true)",
                "['0123456789']" + ".map(a, a+a+a+a+a+a+a+a)".repeat(12) + ".size() > 0",
                "[b'0123456789']" + ".map(a, a+a+a+a+a+a+a+a)".repeat(12) + ".size() > 0",
                "[[1]]" + ".map(a, [a,a,a,a,a,a,a,a])".repeat(12) + ".exists(a, a == a)",
                "user.text.contains(user.text.substring(0, 8000) + 'b')",
                "user.text.matches('(a{1,100}){1,100}b')");
    }

    @ParameterizedTest
    @MethodSource("costly")
    void workOrMemoryPastTheLimitIsAnError(String condition) {
        assertThatThrownBy(() -> run("{'deny': " + condition + "}", Map.of("text", "a".repeat(16_000))))
                .hasMessageContaining("past its limit");
    }

    @Test
    void aLargeUserCostsOnlyWhatIsRead() {
        Map<String, Object> user = Map.of(
                "attributes", Map.of("big", "a".repeat(16_000), "n", 1), "roles", Collections.nCopies(50, "role"));

        assertThat(run("{'deny': user.roles.all(role, user.attributes.n == 1 && user.attributes['n'] == 1)}", user))
                .isEqualTo(Map.of("deny", true));
    }

    @Test
    void aMissingKeyIsAnErrorThatNamesIt() {
        assertThatThrownBy(() -> run("{'deny': user.tier == 1}", Map.of()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("tier");
    }

    private Object run(String expression, Map<String, Object> user) {
        Map<String, Object> variables = new HashMap<>(Map.of("application", Map.of(), "request", Map.of()));
        variables.put("user", user);
        return expressions.evaluate(expression, variables);
    }
}
